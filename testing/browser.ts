import { existsSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { type Browser, chromium } from 'playwright-core';

/** Headless Chromium, from CHROMIUM_PATH or the PATH. The caller closes it. */
export function launchChromium(): Promise<Browser> {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((dir) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(dir, name)));
  const executablePath = process.env.CHROMIUM_PATH ?? onPath.find((file) => existsSync(file));
  if (!executablePath) throw new Error('Chromium was not found: install it, or set CHROMIUM_PATH');
  // Only loopback resolves, so the browser's own background traffic goes nowhere.
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1 , EXCLUDE localhost',
  ];
  return chromium.launch({ executablePath, args });
}

/** Bundles a script as a user would: from the built packages, as `resolveDir` sees them. */
export async function bundleForBrowser(contents: string, resolveDir: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    platform: 'browser',
    write: false,
    tsconfigRaw: {},
  });
  return outputFiles.map(({ text }) => text).join('');
}
