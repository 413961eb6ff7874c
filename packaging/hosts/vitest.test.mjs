import { createClient } from '@shallot/core';
import { mockTransport } from '@shallot/core/mock';
import { standard } from '@shallot/middleware';
import { expect, test } from 'vitest';
import makeCalls from './calls.cjs';
import { baseUrl } from './server.json';

test('the default transport', () => makeCalls({ createClient, standard }, { baseUrl }));

test('the mock transport', async () => {
  const api = createClient({ transport: mockTransport({ '/a': { body: { a: 1 } } }), use: [standard()] });
  expect((await api.get('http://api.test/a')).data).toEqual({ a: 1 });
});
