import { parse } from 'node:url';
import restler from '@shallot/restler';
import fc from 'fast-check';

test('request.url is what url.parse gives, with the default port', () => {
  const host = fc.oneof(
    fc.domain(),
    fc.ipV4(),
    fc.constantFrom('localhost', 'API.Test', 'xn--bcher-kva.test', '[::1]'),
  );
  const port = fc.constantFrom('', ':80', ':8080', ':0443');
  const rest = fc.oneof(
    fc.stringMatching(/^\/[\w./%~-]*(\?[\w.=&%~+-]*)?$/),
    fc.webPath(),
    fc.stringMatching(/^\/[ -~]*$/),
  );
  const property = fc.property(fc.constantFrom('http', 'https'), host, port, rest, (scheme, ...parts) => {
    const url = `${scheme}://${parts.join('')}`;
    const expected = parse(url);
    // Constructed and never run, so nothing is sent.
    expect({ ...new restler.Request(url).url }).toEqual({
      ...expected,
      port: expected.port ?? (scheme === 'http' ? '80' : '443'),
    });
  });
  fc.assert(property, { seed: 3986, numRuns: 1000 });
});
