// Everyday calls, written for any runtime, to the server in ../host.mjs.
function check(actual, expected) {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`expected ${wanted}, got ${got}`);
}

const failureOf = (call) => call.catch((error) => error.code ?? error.stack);

module.exports = async function makeCalls({ createClient, standard }, settings) {
  const api = createClient({ use: [standard()], ...settings });
  check((await api.post('/echo', { json: { name: 'é' } })).data, { name: 'é' });
  check((await api.post('/echo', { body: new Uint8Array([104, 105]), responseType: 'text' })).data, 'hi');
  check((await api.get('/{path}', { params: { path: 'moved' } })).data, { zipped: true });
  check(await failureOf(api.get('/missing')), 'HTTP_STATUS');
  check(await failureOf(api.get('/silent', { timeout: 50 })), 'TIMEOUT');

  const controller = new AbortController();
  setTimeout(() => controller.abort(), 50);
  check(await failureOf(api.get('/silent', { signal: controller.signal, timeout: 10_000 })), 'ABORTED');

  let size = 0;
  const { data } = await api.post('/echo', { body: 'a'.repeat(200_000), responseType: 'stream' });
  for await (const chunk of data) size += chunk.length;
  check(size, 200_000);
  await api.close();
};
