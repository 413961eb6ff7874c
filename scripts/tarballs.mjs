// Packs every scoped package into tarballs/. pnpm turns `workspace:` ranges into real ones.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { packages, pnpm, root } from './workspace.mjs';

const destination = path.join(root, 'tarballs');
rmSync(destination, { recursive: true, force: true });
for (const { dir, manifest } of packages) {
  pnpm(['pack', '--pack-destination', destination], { cwd: dir, stdio: ['ignore', 'ignore', 'inherit'] });
  console.log(`packed ${manifest.name}`);
}
