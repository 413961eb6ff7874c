import { createAdapter } from '@shallot/axios';
import { createClient, type Middleware } from '@shallot/core';
import { createFetch } from '@shallot/fetch';
import { standard, trace } from '@shallot/middleware';
import nrc from '@shallot/node-rest-client';
import RAIL from '@shallot/rail';
import rest from '@shallot/rest';
import mime from '@shallot/rest/interceptor/mime';
import restler from '@shallot/restler';
import axios from 'axios';
import { z } from 'zod';
import { usersApi } from './api';
import { withServer } from './serve';

const User = z.object({ id: z.number(), name: z.string(), joined: z.coerce.date() });

// A layer is a Koa-style function. Listed after standard(), it sees every attempt and redirect.
const announce: Middleware = async function announce(ctx, next) {
  await next();
  console.log(`  ${ctx.request.method} ${ctx.request.url.pathname} -> ${ctx.response.status}`);
};

async function nativeCalls(baseUrl: string): Promise<void> {
  const api = createClient({ baseUrl, use: [standard(), announce] });

  console.log('A typed GET');
  const { data: user } = await api.get('/users/{id}', { params: { id: 1 }, schema: User });
  console.log(`  ${user.name} joined in ${user.joined.getUTCFullYear()}`);

  console.log('\nA POST');
  const { data: added } = await api.post('/users', { json: { name: 'Grace' }, schema: User });
  console.log(`  ${added.name} is user ${added.id}`);

  console.log('\nA redirect');
  await api.get('/me');

  console.log('\nA 503, retried, and a trace of it');
  await api.get('/report', { use: trace((waterfall) => console.log(`\n${waterfall}`)) });
}

// Each call is as it would be written for the original. The same layer runs beneath all six, as it
// did beneath the native client.
async function adaptedCalls(url: string): Promise<void> {
  for (const { pipeline } of [restler, nrc, rest, RAIL]) pipeline.use(announce);
  const fetch = createFetch({ use: announce });
  const http = axios.create({ adapter: createAdapter({ use: announce }) });
  const calls: Record<string, (done: (user: unknown) => void) => unknown> = {
    restler: (done) => restler.get(url).on('complete', done),
    'node-rest-client': (done) => new nrc.Client().get(url, done),
    'rest.js': (done) => rest.wrap(mime)(url).entity().then(done),
    rail: (done) => RAIL.call({ url, json: true }, (response) => done(response.json)).end(),
    fetch: async (done) => done(await (await fetch(url)).json()),
    axios: async (done) => done((await http.get(url)).data),
  };
  for (const [name, call] of Object.entries(calls)) {
    console.log(`\nThe same API through ${name}`);
    console.log(`  ${User.parse(await new Promise(call)).name}`);
  }
}

void withServer(usersApi, async (baseUrl) => {
  await nativeCalls(baseUrl);
  await adaptedCalls(`${baseUrl}/users/2`);
});
