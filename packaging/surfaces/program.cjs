// What the entry files run, each with the modules as it has loaded them.
const assert = require('node:assert/strict');
const { once } = require('node:events');
const { createServer } = require('node:http');

module.exports = async function program({ createFetch, createAdapter, builds }) {
  const server = createServer((request, response) => response.writeHead(Number(request.url.slice(1))).end('{"a":1}'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  let calls = 0;
  const use = (_, next) => next().finally(() => calls++);

  const fetch = createFetch({ use });
  assert.deepEqual(await (await fetch(`${url}/404`)).json(), { a: 1 });
  const adapter = createAdapter({ use });
  for (const axios of builds) {
    assert.deepEqual((await axios.get(`${url}/200`, { adapter, baseURL: url, params: {} })).data, { a: 1 });
    await assert.rejects(axios.get(`${url}/404`, { adapter }), axios.AxiosError);
  }
  assert.equal(calls, 1 + 2 * builds.length);

  await Promise.all([fetch.close(), adapter.close()]);
  server.close();
  console.log('ok');
};
