import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

/** Serves packed packages as a registry on loopback does, so that `npm:` aliases can be tried. */
export async function serveRegistry(packed) {
  const server = createServer((request, response) => {
    const wanted = decodeURIComponent(request.url.slice(1));
    const found = packed.find(({ manifest }) => wanted.replace(/\/-\/.*/, '') === manifest.name);
    if (!found) return response.writeHead(404).end('{}');
    const { manifest, tarball } = found;
    const bytes = readFileSync(tarball);
    if (wanted !== manifest.name) return response.end(bytes);
    const dist = {
      tarball: `${url}${manifest.name}/-/package.tgz`,
      integrity: `sha512-${createHash('sha512').update(bytes).digest('base64')}`,
    };
    const { name, version } = manifest;
    return response.end(
      JSON.stringify({ name, 'dist-tags': { latest: version }, versions: { [version]: { ...manifest, dist } } }),
    );
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  return url;
}
