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
export const peers = pin(dependencies, [
  'zod',
  ...packages.flatMap(({ manifest }) => Object.keys(manifest.supportedPeers ?? {})),
]);

export const tools = pin(devDependencies, ['jest', 'typescript', '@types/node']);

/** Every public import. As in the original, rest's browser entries refuse to load beside its Node entry. */
export const subpaths = packages
  .flatMap(subpathsOf)
  .map(({ specifier }) => specifier)
  .filter((name) => !/rest\/(browser|rest)\b/.test(name));

/** Old libraries that real projects have. Shallot must install beside them, though few of its layers can use them. */
export const oldLibraries = {
  '@opentelemetry/api': '1.0.4',
  cockatiel: '3.1.1',
  'eventsource-parser': '1.1.2',
  'http-cache-semantics': '4.1.1',
  keyv: '4.5.4',
  'rate-limiter-flexible': '2.4.2',
  'tough-cookie': '2.5.0',
  undici: '6.21.3',
  xml2js: '0.4.23',
  yaml: '1.10.2',
  zod: '3.24.0',
};
