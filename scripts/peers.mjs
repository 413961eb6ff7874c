// Optional libraries are peers of any version, so that none can block an install. The versions that work are in each
// manifest's `supportedPeers`, and the built files check them as they load.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** Reads a range of `supportedPeers`, which has the form `>=4.1.0 <7`. */
export function parseRange(range) {
  const [, lowest, below] = /^>=(\d+\.\d+\.\d+) <(\d+(?:\.\d+)?)$/.exec(range) ?? [];
  if (!lowest) throw new Error(`a supported range has the form ">=4.1.0 <7", not "${range}"`);
  return { lowest, below };
}

/**
 * Throws if the library that `file` would load has an unsupported version. This function's text is copied into the
 * built files. It does nothing inside a user's bundle, where the libraries on disk are not those that run.
 */
function checkPeerVersion(file, { fileName, user, library, lowest, below }) {
  if (!file?.endsWith(fileName)) return;
  const load = globalThis.process?.getBuiltinModule?.('node:module').createRequire(file);
  const versionIn = (folder) => {
    try {
      return load(`${folder}/${library}/package.json`).version;
    } catch {
      return undefined;
    }
  };
  const found = load?.resolve.paths?.(library)?.reduce((nearer, folder) => nearer ?? versionIn(folder), undefined);
  const isBefore = (version) => found.localeCompare(version, 'en', { numeric: true }) < 0;
  if (!found || (!isBefore(lowest) && isBefore(below))) return;
  const range = `>=${lowest} <${below}`;
  throw new Error(`${user} needs ${library} ${range}, but found ${found}. Run: npm install "${library}@${range}"`);
}

const packageOf = (id) => /^(@[^/]+\/)?[^/]*/.exec(id)[0];

/** Node's own error names one missing package at a time, and not why it is needed. */
function presenceCheck(user, modules) {
  const advice = `${user} needs an optional peer. Run: npm install ${[...new Set(modules.map(packageOf))].join(' ')}`;
  return `try {
\t${modules.map((id) => `require("${id}");`).join(' ')}
} catch (error) {
\tif (error.code !== "MODULE_NOT_FOUND") throw error;
\tthrow Object.assign(new Error(${JSON.stringify(advice)}, { cause: error }), { code: error.code });
}
`;
}

/** An import of a name that the library lacks would fail before the check could run, so names are read after it. */
function importWhole(code, modules) {
  return code.replace(/^import \{ (.+) \} from "(.+)";$/gm, (line, names, id, offset) => {
    if (!modules.includes(id)) return line;
    const whole = `peer${offset}`;
    const bindings = names.split(', ').map((name) => {
      const [exported, local = exported] = name.split(' as ');
      return `${local} = ${whole}.${exported}`;
    });
    return `import * as ${whole} from "${id}"; const ${bindings.join(', ')};`;
  });
}

/** Puts the checks at the top of each built file that needs an optional library. */
export function guardPeers({ dir, manifest }, chunks) {
  const importsOf = (name) => chunks.find(({ fileName }) => fileName === name)?.imports.flatMap(importsOf) ?? [name];
  for (const { fileName, name, isEntry } of chunks) {
    const modules = [...new Set(importsOf(fileName))].filter((id) => manifest.peerDependenciesMeta?.[packageOf(id)]);
    if (modules.length === 0) continue;
    if (isEntry && name === 'index') throw new Error(`the root of ${manifest.name} must not need ${modules}`);
    const user = isEntry ? `${manifest.name}/${name}` : manifest.name;
    const isEsm = fileName.endsWith('.mjs');
    const self = isEsm ? 'import.meta.url' : 'module.filename';
    const checks = [...new Set(modules.map(packageOf))].map((library) => {
      const details = { fileName, user, library, ...parseRange(manifest.supportedPeers[library]) };
      return `checkPeerVersion(${self}, ${JSON.stringify(details)});\n`;
    });
    const guard = `${checkPeerVersion}\n${checks.join('')}${isEsm ? '' : presenceCheck(user, modules)}`;
    const file = path.join(dir, 'dist', fileName);
    const code = importWhole(readFileSync(file, 'utf8'), modules);
    writeFileSync(
      file,
      code.replace(/^("use strict";\n)?/, (start) => start + guard),
    );
  }
}
