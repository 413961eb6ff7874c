import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const scratch = mkdtempSync(path.join(tmpdir(), 'shallot-install-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// `npm run` and the test runner describe themselves in the environment, which a user's shell would not.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_prefix|loglevel))|NODE_TEST_)/i.test(name),
  ),
);

/** The Node programs to try besides this one. `SHALLOT_NODES` lists them, as `PATH` lists folders. */
export const otherNodes = (process.env.SHALLOT_NODES ?? '').split(path.delimiter).filter(Boolean);

/** Runs a command. A failure's message has all its output. */
export async function exec(cwd, command, ...args) {
  try {
    return await promisify(execFile)(command, args, { cwd, env, timeout: 600_000, maxBuffer: 2 ** 26 });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** An empty folder outside the checkout, with a manifest. */
export function project(name, manifest = {}) {
  const dir = path.join(scratch, name);
  const write = (file, content) => {
    mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
    writeFileSync(path.join(dir, file), typeof content === 'string' ? content : JSON.stringify(content));
  };
  write('package.json', { name, version: '1.0.0', private: true, ...manifest });
  const run = (command, ...args) => exec(dir, command, ...args);
  return {
    dir,
    write,
    run,
    /** Runs a program that the project has installed. */
    bin: (name, ...args) => run(path.join(dir, 'node_modules/.bin', name), ...args),
    npmInstall: (...specs) => run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs),
    /** Copies in the programs of `folder`. `rename` maps each `@shallot/…` name to the one this project has. */
    addFixtures(rename = (specifier) => specifier, folder = 'fixtures') {
      const fixtures = fileURLToPath(new URL(folder, import.meta.url));
      for (const file of readdirSync(fixtures))
        write(file, readFileSync(path.join(fixtures, file), 'utf8').replace(/@shallot\/[\w/-]+/g, rename));
    },
  };
}
