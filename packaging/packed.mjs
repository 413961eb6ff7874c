// What `npm run tarballs` has packed, and what a user installs beside it.
import path from 'node:path';
import { subpathsOf } from '../scripts/api-report.mjs';
import { packages, readJson, root } from '../scripts/workspace.mjs';

const { version, dependencies, devDependencies } = readJson(path.join(root, 'package.json'));
const pin = (ranges, names) => names.map((name) => `${name}@${ranges[name]}`);

export { version };

/** The tarball of `@shallot/<name>`. */
export const tarballOf = (name) => path.join(root, 'tarballs', `shallot-${name}-${version}.tgz`);

export const tarballs = packages.map(({ name }) => tarballOf(name));

/** The optional libraries, in the versions that the all-in-one package brings. */
export const peers = pin(
  dependencies,
  packages
    .flatMap(({ manifest }) => Object.keys(manifest.peerDependenciesMeta ?? {}))
    .filter((name) => dependencies[name]),
);

export const tools = pin(devDependencies, ['jest', 'typescript', '@types/node']);

/** Every public import. As in the original, rest's browser entries refuse to load beside its Node entry. */
export const subpaths = packages
  .flatMap(subpathsOf)
  .map(({ specifier }) => specifier)
  .filter((name) => !/rest\/(browser|rest)\b/.test(name));
