// The OpenAI SDK with a rate limit, recorded once and then replayed without the server.

import { mkdtempSync, rmSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createFetch } from '@shallot/fetch';
import { rateLimit } from '@shallot/middleware/rate-limit';
import { record } from '@shallot/middleware/record';
import OpenAI from 'openai';
import { withServer } from './serve';

let requests = 0;

const server: RequestListener = (_, response) => {
  requests += 1;
  response.setHeader('content-type', 'text/event-stream');
  for (const content of ['Peel ', 'it ', 'first.']) {
    response.write(`data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\n\n`);
  }
  response.end('data: [DONE]\n\n');
};

async function ask(openai: OpenAI): Promise<string> {
  const messages = [{ role: 'user', content: 'How do I cook a shallot?' } as const];
  let answer = '';
  for await (const chunk of await openai.chat.completions.create({ model: 'small', messages, stream: true })) {
    answer += chunk.choices[0]?.delta.content ?? '';
  }
  return answer;
}

withServer(server, async (baseURL) => {
  const folder = mkdtempSync(join(tmpdir(), 'shallot-'));
  const file = join(folder, 'openai.har');
  const sdk = (mode: 'record' | 'replay'): OpenAI => {
    const fetch = createFetch({ use: [rateLimit({ limit: 50, per: 1000 }), record({ file, mode })] });
    return new OpenAI({ apiKey: 's3cret', baseURL, fetch });
  };

  console.log('Recorded:', await ask(sdk('record')));
  console.log('Replayed:', await ask(sdk('replay')));
  console.log(`The server answered ${requests} request`);
  rmSync(folder, { recursive: true });
});
