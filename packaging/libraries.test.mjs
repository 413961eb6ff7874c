// The optional libraries: both ends of every supported range work, and no other version blocks an install.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { describe, test } from 'node:test';
import { parseRange } from '../scripts/peers.mjs';
import { packages } from '../scripts/workspace.mjs';
import { passes } from './checks.mjs';
import { oldLibraries, tarballOf, tarballs } from './packed.mjs';
import { otherNodes, project } from './project.mjs';

const supported = Object.assign({}, ...packages.map(({ manifest }) => manifest.supportedPeers));
const lowest = Object.fromEntries(Object.entries(supported).map(([name, range]) => [name, parseRange(range).lowest]));
const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

// Shallot imports none of the last three: a program hands it their schemas and stores.
const ENDS = {
  lowest: { ...lowest, zod: '3.24.0', keyv: '5.3.3', '@keyv/redis': '4.4.0' },
  highest: { ...supported, zod: '4', keyv: '6', '@keyv/redis': '6' },
};

const SUBPATHS = {
  '@opentelemetry/api': '@shallot/middleware/otel',
  cockatiel: '@shallot/middleware/circuit-breaker',
  'eventsource-parser': '@shallot/middleware/sse',
  'http-cache-semantics': '@shallot/middleware/cache',
  'rate-limiter-flexible': '@shallot/middleware/rate-limit',
  'tough-cookie': '@shallot/middleware/cookies',
  undici: '@shallot/core/undici',
  xml2js: '@shallot/middleware/xml',
  yaml: '@shallot/middleware/yaml',
};

// The highest versions of several libraries need Node 22.
const newNode = Number.parseInt(process.versions.node, 10) >= 22 ? process.execPath : otherNodes.at(-1);

async function highestOf({ run }, name, range) {
  if (/^\d+\.\d+\.\d+$/.test(range)) return `${name}@${range}`;
  const versions = [JSON.parse((await run('npm', 'view', `${name}@${range}`, 'version', '--json')).stdout)].flat();
  return `${name}@${versions.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).at(-1)}`;
}

for (const [end, ranges] of Object.entries(ENDS)) {
  const node = end === 'highest' ? newNode : process.execPath;

  describe(`the ${end} supported versions`, { skip: !node && 'name a Node 22 or later in SHALLOT_NODES' }, () => {
    const user = project(end);

    test('install', async () => {
      // Given a range, npm would pass over the versions that this Node is too old for.
      const specs = await Promise.all(Object.entries(ranges).map(([name, range]) => highestOf(user, name, range)));
      await user.npmInstall(...specs, tarballOf('core'), tarballOf('middleware'));
      user.addFixtures(undefined, 'libraries');
    });

    for (const library of Object.keys(ranges)) {
      const skip = library === '@keyv/redis' && !hasRedis && 'needs redis-server';
      test(`${library} works`, { skip }, () => passes(user, 'use.mjs', { node, args: [library] }));
    }
  });
}

describe('beside old libraries', () => {
  const user = project('old', { dependencies: oldLibraries });

  test('every package installs, and works', async () => {
    await user.npmInstall(...tarballs);
    user.addFixtures();
    user.addFixtures(undefined, 'libraries');
    await passes(user, 'native.mjs');
    await passes(user, 'legacy.cjs');
  });

  for (const [library, range] of Object.entries(supported)) {
    test(`the layer for ${library} says which version it found and which it needs`, async () => {
      const subpath = SUBPATHS[library];
      const message = `${subpath} needs ${library} ${range}, but found ${oldLibraries[library]}`;
      for (const load of ['require', 'import']) {
        const loading = user.run(process.execPath, '--eval', `${load}('${subpath}')`);
        await assert.rejects(loading, (error) => error.message.includes(message));
      }
    });
  }
});
