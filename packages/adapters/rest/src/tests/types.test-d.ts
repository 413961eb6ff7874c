import { createClient } from '@shallot/core';
import { retry } from '@shallot/middleware';
import rest from '@shallot/rest';
import interceptor from '@shallot/rest/interceptor';
import location from '@shallot/rest/interceptor/location';
import mime from '@shallot/rest/interceptor/mime';
import { restInterceptor, toInterceptor } from '@shallot/rest/middleware';
import UrlBuilder from '@shallot/rest/UrlBuilder';

const tagged = interceptor<{ tag?: string }>({
  request(request, config, meta) {
    this.extra = meta.arguments.filter((argument) => argument !== request);
    this.tag = config.tag;
    return new interceptor.ComplexRequest({ request });
  },
  success: (response) => response.status.code,
});

export const client: rest.Client = rest
  .wrap(mime, { mime: 'application/json' })
  .wrap(location, { code: (status) => status === 301 })
  .wrap(tagged, { tag: 'a' })
  .wrap(toInterceptor(retry()));

export const name: Promise<string> = client<{ name: string }>({ path: '/', mine: 1 }).then(({ entity }) => entity.name);
export const status: Promise<number> = client('/')
  .follow(['a', { rel: 'b', params: { c: 1 } }])
  .status();
export const urls: UrlBuilder[] = [new UrlBuilder('/a'), UrlBuilder('/b').append('/c')];

rest.pipeline.use(retry());
createClient({ use: [restInterceptor(mime, { permissive: true })] }).get('/', { rest: { csrfToken: 't' } });

// @ts-expect-error: a mistyped setting
rest.wrap(mime, { mimeType: 'application/json' });
// @ts-expect-error: a setting of the wrong type
restInterceptor(tagged, { tag: 1 });
