import { createClient, type Middleware } from '@shallot/core';
import { standard } from '@shallot/middleware';
import { z } from 'zod';
import { startApi } from './api';

const User = z.object({ id: z.number(), name: z.string(), joined: z.coerce.date() });

// A layer is a Koa-style function. Listed after standard(), it sees every attempt and redirect.
const announce: Middleware = async (ctx, next) => {
  await next();
  console.log(`  ${ctx.request.method} ${ctx.request.url.pathname} -> ${ctx.response.status}`);
};

async function main(): Promise<void> {
  const { baseUrl, stop } = await startApi();
  const api = createClient({ baseUrl, use: [standard(), announce] });

  console.log('A typed GET');
  const { data: user } = await api.get('/users/{id}', { params: { id: 1 }, schema: User });
  console.log(`  ${user.name} joined in ${user.joined.getUTCFullYear()}`);

  console.log('\nA POST');
  const { data: added } = await api.post('/users', { json: { name: 'Grace' }, schema: User });
  console.log(`  ${added.name} is user ${added.id}`);

  console.log('\nA redirect');
  await api.get('/me');

  console.log('\nA 503, retried');
  await api.get('/report');

  await api.close();
  stop();
}

void main();
