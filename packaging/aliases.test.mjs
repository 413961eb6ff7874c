// The legacy adapters, installed in place of the originals.
import { describe, test } from 'node:test';
import { passes } from './checks.mjs';
import { tarballOf, tarballs } from './packed.mjs';
import { exec, project, scratch } from './project.mjs';
import { serveRegistry } from './registry.mjs';

const adapters = ['rail', 'rest', 'restler', 'node-rest-client'];
const oldName = (specifier) => specifier.replace('@shallot/', '');

describe('the adapters under their old names', () => {
  const beside = {
    '@shallot/core': `file:${tarballOf('core')}`,
    '@shallot/middleware': `file:${tarballOf('middleware')}`,
  };
  const each = (spec) => Object.fromEntries(adapters.map((name) => [name, spec(name)]));

  async function legacyWorks(name, manifest, { nested, registry }) {
    const user = project(name, manifest);
    if (registry) user.write('.npmrc', `@shallot:registry=${registry}\n`);
    const dependency = project(`${name}-dependency`, { main: 'legacy.cjs', dependencies: each(() => '*') });
    (nested ? dependency : user).addFixtures(oldName);
    if (nested) {
      await dependency.run('npm', 'pack', '--pack-destination', user.dir);
      user.write('legacy.cjs', `require('${name}-dependency')().then(() => console.log('ok'));`);
    }
    await user.npmInstall(...(nested ? [`./${name}-dependency-1.0.0.tgz`] : []));
    await passes(user, 'legacy.cjs');
  }

  const fromTarballs = each((name) => `file:${tarballOf(name)}`);
  test('as tarballs, directly', () => legacyWorks('direct', { dependencies: { ...beside, ...fromTarballs } }, {}));
  test('as tarballs, through overrides', () =>
    legacyWorks('overrides', { dependencies: beside, overrides: fromTarballs }, { nested: true }));

  test('as npm: aliases from a registry, both ways', async () => {
    const manifestOf = async (tarball) =>
      JSON.parse((await exec(scratch, 'tar', '-xOf', tarball, 'package/package.json')).stdout);
    const registry = await serveRegistry(
      await Promise.all(tarballs.map(async (tarball) => ({ tarball, manifest: await manifestOf(tarball) }))),
    );
    const aliases = each((name) => `npm:@shallot/${name}`);
    await legacyWorks('alias', { dependencies: aliases }, { registry });
    await legacyWorks('alias-overrides', { overrides: aliases }, { registry, nested: true });
  });
});
