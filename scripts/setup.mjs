// Installs the workspace, unless what is installed already matches the lock file.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pnpm, root } from './workspace.mjs';

const read = (file) => (existsSync(path.join(root, file)) ? readFileSync(path.join(root, file), 'utf8') : '');

if (read('node_modules/.pnpm/lock.yaml') !== read('pnpm-lock.yaml')) {
  pnpm(['install', '--frozen-lockfile', '--ignore-scripts', '--prod=false', '--config.confirmModulesPurge=false']);
}
