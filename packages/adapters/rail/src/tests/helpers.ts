import { once } from 'node:events';
import RAIL from '@shallot/rail';
import { reply, serve, until } from '@shallot/testing';

const EVENTS = ['request', 'response', 'error', 'abort', 'warn', 'redirect', 'retry', 'timeout'] as const;

type Log = Record<(typeof EVENTS)[number], unknown[][]> & { order: string[]; wait(event: string): Promise<unknown> };

/** Records a call's events, each with its arguments. */
export function watch(call: RAIL.Call): Log {
  const log = { order: [] as string[] } as Log;
  for (const event of EVENTS) {
    log[event] = [];
    call.on(event as string, (...args: unknown[]) => {
      log.order.push(event);
      log[event].push(args);
    });
  }
  log.wait = async (event) => {
    await until(() => log.order.includes(event));
    return log[event as 'error'][0]?.[0];
  };
  return log;
}

/** Ends a call and gives its response; rejects with its error. */
export async function answer(call: RAIL.Call, body?: string | Buffer): Promise<RAIL.Response> {
  const [response] = await once(call.end(body), 'response');
  return response;
}

/** A client that buffers every response. */
export const buffering = (options: RAIL.ClientOptions = {}): RAIL =>
  new RAIL({ buffer: { default: true }, ...options });

/** A server that answers with each status in turn, then with 200. The body is the request's number. */
export function failing(...statuses: number[]): ReturnType<typeof serve> {
  return serve((_, response, n) => reply(response, statuses[n - 1] ?? 200, {}, `answer ${n}`));
}

/** A plugin that blackholes a 401 and asks again with a token, written as plugins for rail are. */
export function TokenPlugin(rail: RAIL, { token = 'fresh' }: { token?: string }): void {
  const again: RAIL.Interceptor<RAIL.Response> = (call, _options, response) => {
    const ask = (): void => {
      call.__configure({ headers: { 'X-Ticket': token } });
      call.__request((_error, request) => {
        call.__intercept('request', () => {});
        request?.end();
      });
    };
    if (response.readableEnded) ask();
    else response.on('end', ask).resume();
  };
  rail.on('plugin-configure', (call) => call.__buffer());
  rail.on('plugin-response', (call, _options, response) => {
    if (response.statusCode === 401 && call._pointer === 0) call.__intercept('response', again);
  });
}

/** A plugin that emits `my` for calls that have the option. */
export function MyPlugin(rail: RAIL): void {
  rail.on('plugin-configure', (call, options) => options.my && call.emit('my', 'works!'));
}
