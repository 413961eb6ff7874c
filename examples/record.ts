// Records a call to a HAR file, and replays it without the server.

import { mkdtempSync, rmSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient } from '@shallot/core';
import { standard } from '@shallot/middleware';
import { record } from '@shallot/middleware/record';
import { withServer } from './serve';

let visits = 0;

const server: RequestListener = (_, response) => response.end(JSON.stringify({ visit: ++visits }));

withServer(server, async (baseUrl) => {
  const folder = mkdtempSync(join(tmpdir(), 'shallot-'));
  const file = join(folder, 'users.har');

  const live = createClient({ baseUrl, use: [standard(), record({ file, mode: 'record' })] });
  console.log('Recorded', (await live.get('/users/1')).data);

  const replayed = createClient({ baseUrl, use: [standard(), record({ file, mode: 'replay' })] });
  console.log('Replayed', (await replayed.get('/users/1')).data);
  await replayed.get('/users/2').catch((error: Error) => console.log(error.message));

  rmSync(folder, { recursive: true });
});
