import { createAdapter } from '@shallot/axios';
import { defer, json, reply, serve } from '@shallot/testing';
import axios from 'axios';

export function testAxios(options) {
  const adapter = createAdapter(options);
  defer(adapter.close);
  return axios.create({ adapter });
}

/** Runs a program on axios's http adapter and on ours, expects one result, and returns it. */
export async function same(program, options) {
  const run = async (http) => JSON.parse(JSON.stringify(await program(http)));
  const expected = await run(axios.create({ adapter: 'http' }));
  expect(await run(testAxios(options))).toEqual(expected);
  return expected;
}

/** Describes the request, or redirects it if its query has `to`. */
export const echo = (options) =>
  serve(({ method, url, headers: { host, connection, ...headers }, text }, response) => {
    const { status = 302, to } = Object.fromEntries(new URL(url, 'http://api.test').searchParams);
    if (to) reply(response, Number(status), { location: to });
    else json(response, { method, url, headers, text });
  }, options);

export const describeError = (error) => ({
  kind: [error instanceof axios.AxiosError, axios.isCancel(error), error.name],
  says: [error.code, error.message, error.status, error.response?.data],
});

export const outcome = (call) => call.then(({ status, data }) => ({ status, data }), describeError);
