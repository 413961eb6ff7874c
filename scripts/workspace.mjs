import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** The published packages, each after those it depends on. */
export const packages = [
  'core',
  'middleware',
  'adapters/rail',
  'adapters/rest',
  'adapters/restler',
  'adapters/node-rest-client',
  'adapters/fetch',
  'adapters/axios',
].map((place) => {
  const dir = path.join(root, 'packages', place);
  return {
    name: path.basename(place),
    dir,
    /** Whether it takes the place, and the name, of an abandoned client. */
    isAdapter: /^adapters\/(?!fetch|axios)/.test(place),
    manifest: readJson(path.join(dir, 'package.json')),
  };
});

/** Runs a command, and ends this process if it fails. */
export function run(command, args, options = {}) {
  const shell = process.platform === 'win32' && command !== process.execPath;
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', shell, ...options });
  if (status === 0) return;
  console.error(error?.message ?? `${path.basename(command)} ${args.join(' ')} failed`);
  process.exit(status ?? 1);
}

export const PNPM = 'pnpm@10.34.10';

/** Through npx, so that a machine needs only Node and npm. */
export function pnpm(args, options) {
  run('npx', ['--yes', PNPM, ...args], options);
}

/** The file that `require` gets, on Node, from an entry of `exports`. */
export const requireTarget = (target) =>
  typeof target === 'string' ? target : requireTarget(target.require ?? target.node ?? target.default);
