import { inspect } from 'node:util';
import { createClient } from '@shallot/core';
import { mockTransport } from '@shallot/core/mock';
import { standard } from '@shallot/middleware';
import { failure } from '@shallot/testing';

function refused(body, path, message) {
  const schema = { '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [{ path, message }] }) } };
  const client = createClient({ transport: mockTransport({ '/': { body } }), use: standard() });
  return failure(client.get('http://api.test/', { schema }));
}

test.each([
  [{ password: 'Sesame' }, [{ key: 'password' }], 'received "Sesame"'],
  [{ password: ' SESAME ' }, ['password'], 'received "sesame"'],
  [{ otp: 731 }, ['otp'], 'was 731'],
  [{ user: { api_key: 'sesame"and a very long tail' } }, [], 'was {"user":{"api_key":"sesame\\"and a v...'],
  [{ credentials: [{ value: 'sesame' }] }, ['credentials', 0, 'value'], 'sesame is too short'],
  [{ password: 'sesame', again: 'x' }, ['again'], 'expected sesame'],
  [{ 'x-auth': 'sesame' }, ['x-auth'], 'received sesame'],
])('a message that quotes a secret of %j stays out of the error', async (body, path, message) => {
  const error = await refused(body, path, message);
  expect(error.message).toContain('the message quotes a secret');
  expect(inspect(error) + JSON.stringify(error)).not.toContain(message);
  expect(error.issues[0].message).toBe(message);
});

test.each([
  [{ password: 'sesame' }, ['password'], 'expected 8 characters'],
  [{ password: '1', age: 1 }, ['age'], 'received 1'],
  [{ code: 'GBR' }, ['code'], 'received "GBR"'],
])('any other message about %j is shown', async (body, path, message) => {
  expect((await refused(body, path, message)).message).toContain(`${path[0]}: ${message}`);
});
