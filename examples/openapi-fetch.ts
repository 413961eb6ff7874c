// A client typed by an OpenAPI document, with OAuth 2 beneath it. The first token is refused, and renewed unseen.

import type { RequestListener } from 'node:http';
import { json } from 'node:stream/consumers';
import { createFetch } from '@shallot/fetch';
import { oauth2 } from '@shallot/middleware/oauth2';
import createApi from 'openapi-fetch';
import { withServer } from './serve';

// openapi-typescript generates this from the document.
interface Paths {
  '/pets': {
    post: {
      requestBody: { content: { 'application/json': { name: string } } };
      responses: { 201: { content: { 'application/json': { id: number; name: string } } } };
    };
  };
}

let tokens = 0;

const server: RequestListener = async (request, response) => {
  if (request.url === '/token') response.end(JSON.stringify({ access_token: `t${++tokens}`, token_type: 'bearer' }));
  else if (request.headers.authorization !== 'Bearer t2') response.writeHead(401).end('{}');
  else response.writeHead(201).end(JSON.stringify({ id: 7, ...((await json(request)) as object) }));
};

withServer(server, async (baseUrl) => {
  const fetch = createFetch({ use: oauth2({ tokenUrl: `${baseUrl}/token`, clientId: 'app', clientSecret: 's3cret' }) });
  const api = createApi<Paths>({ baseUrl, fetch });

  const { data, response } = await api.POST('/pets', { body: { name: 'Rex' } });
  console.log(`${response.status}: ${data?.name} is pet ${data?.id}`);
  console.log(`Tokens issued: ${tokens}`);
});
