import koaCompose from 'koa-compose';
import type { Context, Layers, Middleware, Pipeline } from '../call/context';
import { chain, named, restOf } from './chain';
import { conditionFrom, onlyIf, type Test } from './condition';
import { PARTS } from './layer';
import { createPipeline } from './layer-list';

/** A client takes the parts in one by one. The function itself runs only when another function calls it. */
function composite(name: string, parts: Pick<Pipeline, 'layers'>): Middleware {
  const run = named<Middleware>(name, (ctx, next) => {
    const rest = restOf(next);
    return rest ? chain(parts.layers, rest)(ctx) : koaCompose([...parts.layers])(ctx, next);
  });
  return Object.assign(run, { [PARTS]: parts });
}

/**
 * Makes one layer of many. It takes whatever `use()` takes, and each layer keeps its options, its
 * place and its repeating.
 *
 * @example
 * export const github = (token: string) => compose(standard(), bearerAuth(token), cache());
 */
export function compose(...layers: Layers[]): Middleware {
  return composite('compose', createPipeline(layers));
}

function originOf(given: unknown): string {
  const url = URL.canParse(String(given)) ? new URL(String(given)) : undefined;
  if (url && url.origin !== 'null' && url.href === `${url.origin}/` && !url.host.includes('*')) return url.origin;
  // The text is left out of the message: it may hold a password.
  throw new TypeError(
    "when() takes an origin with no path, such as 'https://api.example.com', a list of origins, or a function",
  );
}

function toTest(test: Parameters<typeof when>[0]): Test {
  if (typeof test !== 'function') {
    const origins = new Set([test].flat().map(originOf));
    return ({ request }) => origins.has(request.url.origin);
  }
  return (ctx) => {
    const answer: unknown = test(ctx);
    // A promise would always count as a yes.
    if (typeof (answer as Partial<Promise<unknown>> | undefined)?.then !== 'function') return Boolean(answer);
    throw new TypeError('the test of when() must give a boolean, not a promise');
  };
}

/**
 * Runs layers only for some requests: those to an origin or a list of origins, or those that pass a test.
 *
 * @example
 * api.use(when('https://api.example.com', bearerAuth(token)));
 */
export function when(
  test: string | URL | readonly (string | URL)[] | ((ctx: Context) => boolean),
  ...layers: Layers[]
): Middleware {
  const condition = conditionFrom(toTest(test));
  const given = createPipeline(layers);
  const guarded = new WeakMap<object, readonly Middleware[]>();
  return composite('when', {
    // A pipeline among the layers may still grow.
    get layers() {
      const current = given.layers;
      const parts = guarded.get(current) ?? current.map((layer) => onlyIf(condition, layer));
      guarded.set(current, parts);
      return parts;
    },
  });
}
