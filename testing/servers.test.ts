import { once } from 'node:events';
import net from 'node:net';
import { closedPort, failure } from '@shallot/testing';

const portOf = (url) => Number(new URL(url).port);

test('a closed port refuses connections', async () => {
  const socket = net.connect(portOf(await closedPort()), '127.0.0.1');
  expect(await failure(once(socket, 'connect'))).toMatchObject({ code: 'ECONNREFUSED' });
});

// Linux draws from about 7,000 ports, so ports that were merely closed would come up some 20 times.
test('a closed port is not given to a later server', async () => {
  const closed = new Set();
  for (let n = 0; n < 50; n++) closed.add(portOf(await closedPort()));
  const given = [];
  for (let n = 0; n < 3000; n++) {
    const server = net.createServer();
    await once(server.listen(0, '127.0.0.1'), 'listening');
    given.push(server.address().port);
    server.close();
  }
  expect(given.filter((port) => closed.has(port))).toEqual([]);
});
