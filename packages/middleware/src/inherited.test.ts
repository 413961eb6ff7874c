// What options and settings inherit counts, unless it comes from Object.prototype.
import { hedge, retry, standard } from '@shallot/middleware';
import { serve, testClient } from '@shallot/testing';

/** The names of the headers that a call with these options sends. */
async function headersSent(options) {
  let names: string[] = [];
  const server = await serve(({ headers }, response) => {
    names = Object.keys(headers);
    response.end();
  });
  await testClient({ use: [standard(), retry({ limit: 1 })] }).get(server.url, options);
  return names;
}

describe('an enumerable field on Object.prototype', () => {
  afterEach(() => Reflect.deleteProperty(Object.prototype, 'Stray'));

  it.each([['text'], [() => 'a method']])('is no option, setting or header: %p', async (value) => {
    Reflect.set(Object.prototype, 'Stray', value);
    const names = await headersSent({ headers: { 'x-own': '1' } });
    expect(names).toContain('x-own');
    expect(names).not.toContain('stray');
  });
});

it("reads the options and checks the settings that come from a prototype of the user's", async () => {
  const defaults = Object.assign(Object.create(null), { headers: { 'x-inherited': '1' } });
  expect(await headersSent(Object.create(Object.create(defaults)))).toContain('x-inherited');
  expect(() => hedge(Object.create({ after: 1, limt: 1 }))).toThrow('no setting "limt"');
});
