// Bun, Deno and workerd, from their makers' own packages.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from 'esbuild';
import { baseUrl, hostProject } from './host.mjs';

const user = hostProject('runtimes', ['bun@1', 'deno@2', 'workerd@1', 'http-cache-semantics@4', 'yaml@2'], {
  allowScripts: { bun: true, deno: true, workerd: true },
});

for (const [program, ...flags] of [['bun'], ['deno', 'run', '--allow-net=127.0.0.1', '--allow-env', '--allow-read']]) {
  for (const script of ['main.mjs', 'main.cjs']) {
    test(`${program} runs ${script}`, async () => {
      assert.deepEqual(await user.bin(program, ...flags, script, baseUrl), { stdout: 'ok\n', stderr: '' });
    });
  }
}

for (const [date, ...flags] of [['2022-10-31'], ['2024-01-01'], ['2025-10-01', 'nodejs_compat']]) {
  test(`workerd at the compatibility date ${date} ${flags}`.trim(), async () => {
    // As Wrangler bundles a worker.
    const settings = { bundle: true, format: 'esm', conditions: ['workerd', 'worker', 'browser'] };
    await build({ absWorkingDir: user.dir, entryPoints: ['worker.mjs'], outfile: 'bundle.js', ...settings });
    user.write(
      'worker.capnp',
      `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [
        (name = "internet", network = (allow = ["local"])),
        (name = "main", worker = (
          modules = [(name = "main", esModule = embed "bundle.js")],
          bindings = [(name = "baseUrl", text = "${baseUrl}")],
          compatibilityDate = "${date}",
          compatibilityFlags = ${JSON.stringify(flags)},
        )),
      ]);`,
    );
    assert.match((await user.bin('workerd', 'test', 'worker.capnp')).stderr, /\[ PASS \] main/);
  });
}
