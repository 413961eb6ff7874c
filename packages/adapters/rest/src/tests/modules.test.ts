import { readdirSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { original, ours } from './helpers';

const seeded = { seed: 5, numRuns: 200 };
const both = (module, use) => expect(use(ours.load(module))).toEqual(use(original.load(module)));

const modules = readdirSync(path.dirname(require.resolve('rest')), { recursive: true })
  .map((file) => String(file).replaceAll(path.sep, '/'))
  .filter((file) => file.endsWith('.js') && !/^(test|node_modules)\//.test(file))
  .map((file) => file.slice(0, -3));

test.each(modules)('%s is exported, with and without .js', (module) => {
  const { exports } = require('../../package.json');
  const pattern = module.replace(/\/.*/, '/*');
  for (const key of [`./${pattern}`, `./${pattern}.js`]) expect(exports[key]).toBe(`./dist/${pattern}.js`);
  expect(require.resolve(`@shallot/rest/${module}`)).toContain(path.normalize(`${module}.ts`));
});

// The rest need a browser, `when`, or print on loading.
test.each(modules.filter((module) => !/^(browser|rest|wire|interceptor\/entity|parsers\/.*)$/.test(module)))(
  '%s has the members of the original',
  (module) => both(module, (loaded) => [typeof loaded, Object.keys(loaded).sort()]),
);

test('an interceptor works without the main module having been loaded', () => {
  jest.isolateModules(() => {
    const parent = require('@shallot/rest/interceptor/mime')().skip();
    expect(parent.getDefaultClient()).toBe(require('@shallot/rest/client/node'));
  });
});

test('header names, URI encoders and base64 agree with the original', () => {
  const latin1 = fc.string({ unit: fc.integer({ min: 0, max: 255 }).map((code) => String.fromCharCode(code)) });
  fc.assert(
    fc.property(latin1, (text) => {
      both('util/normalizeHeaderName', (normalize) => normalize(text));
      both('util/base64', ({ encode, decode }) => [encode(text), decode(encode(`${text}.`))]);
      both('util/uriEncoder', ({ decode, ...encoders }) => Object.values(encoders).map((encode) => encode(text)));
    }),
    seeded,
  );
});

test('templates agree with the original', () => {
  const text = fc.string({ minLength: 1 }).filter((value) => !value.includes('%'));
  const operator = fc.constantFrom('', '+', '#', '.', '/', ';', '?', '&');
  fc.assert(
    fc.property(operator, text, fc.array(text), (op, one, list) =>
      both('util/uriTemplate', ({ expand }) =>
        expand(`/x{${op}user-id,none,list*}{${op}list}{${op}one:2}`, { 'user-id': one, one, list }),
      ),
    ),
    seeded,
  );
});

describe('forms', () => {
  const form = 'mime/type/application/x-www-form-urlencoded';

  test('are written as the original writes them, and read back', () => {
    const value = fc.oneof(fc.string(), fc.constant(null), fc.array(fc.string(), { minLength: 2 }));
    fc.assert(
      fc.property(fc.dictionary(fc.string({ minLength: 1 }), value), (fields) => {
        both(form, ({ write }) => write(fields));
        const { read, write } = ours.load(form);
        expect(Object.entries(read(write(fields)))).toEqual(Object.entries(fields));
      }),
      seeded,
    );
  });

  test('keep an = in a value, and names that objects inherit', () => {
    expect(ours.load(form).read('sig=YQ==&constructor=x&')).toEqual({ sig: 'YQ==', constructor: 'x' });
  });

  test('that are written already stay as they are', () => {
    expect(['a=1', new URLSearchParams({ a: '1' })].map(ours.load(form).write)).toEqual(['a=1', 'a=1']);
  });
});

describe('Link headers', () => {
  test.each(['<a>', '<http://h/a,b>; rel="next last"; title="x, y; z" , <c>;rel=prev;flag', '<a>; type=text/html'])(
    '%s is read as the original reads it',
    (header) => both('parsers/rfc5988', (parser) => parser.parse(header)),
  );

  test('may have escapes, capitals and any parameter name', () => {
    expect(ours.load('parsers/rfc5988').parse('<a>; REL = next; page-2="say \\"hi\\"";')).toEqual([
      { href: 'a', rel: 'next', 'page-2': 'say "hi"' },
    ]);
  });

  test.each(['', 'foo bar', '<a> b', '<a>; rel="open', `<a>${'; a= '.repeat(5000)}"`])(
    'a malformed one is refused (%#)',
    (header) => {
      expect(() => ours.load('parsers/rfc5988').parse(header)).toThrow(SyntaxError);
    },
  );
});

describe('UrlBuilder', () => {
  const UrlBuilder = ours.load('UrlBuilder');

  test.each(['http://u:p@h.test:81/a/{b}?c#d', 'https://h.test', 'file:///a/b'])(
    'reads %s as the original does',
    (url) =>
      both('UrlBuilder', (Builder) => {
        const built = Builder(url);
        return [built.parts(), built.isAbsolute(), built.isFullyQualified(), built.isCrossOrigin(), `${built}`];
      }),
  );

  test('fills every use of a placeholder, and puts the query before the fragment', () => {
    expect(new UrlBuilder('/{a.b}/{a.b}/{aXb}#top', { 'a.b': '$&', q: 1 }).build()).toBe(
      '/%24%26/%24%26/{aXb}?q=1#top',
    );
  });

  test('copies another builder', () => {
    expect(new UrlBuilder(new UrlBuilder('/{a}', { a: 1 }), { b: 2 }).build()).toBe('/1?b=2');
  });
});

test('wire builds a client without `when`, and leaves the spec as it was', async () => {
  const spec = { options: [{ module: 'interceptor/pathPrefix', config: { prefix: '/p' } }, 'interceptor/errorCode'] };
  const wire = async (part) => (part?.module ? ours.load(part.module) : part);
  const { factories } = ours.load('wire').wire$plugin();
  const client = await new Promise((resolve, reject) => factories.rest({ resolve, reject }, spec, wire));
  expect(client.skip().skip()).toBe(ours.load());
  expect(spec.options[0].config).toEqual({ prefix: '/p' });
  const failing = () => Promise.reject(new Error('no such module'));
  await expect(new Promise((resolve, reject) => factories.rest({ resolve, reject }, spec, failing))).rejects.toThrow(
    'no such',
  );
});

test("rest 1's modules for Internet Explorer act as they did in other browsers", async () => {
  const answer = (request) => ({ request, entity: 'answer' });
  for (const name of ['xdomain', 'xhr'])
    expect(await ours.load(`interceptor/ie/${name}`)(answer)('/').entity()).toBe('answer');
  await expect(ours.load('client/xdr')('/')).rejects.toEqual({ request: { path: '/' }, error: 'xdr-not-available' });
});
