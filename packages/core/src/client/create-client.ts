import type { CallOptions } from '../call/context';
import { HeldBodies, streamsIn } from '../call/held-bodies';
import { isShallotError } from '../errors';
import type { ShallotResponse } from '../http/message';
import { LayerList } from '../pipeline/layer-list';
import type { Transport } from '../transports/transport';
import { addCallSite, type CallSite, callSites } from './call-site';
import type { Caller, Client, ClientOptions } from './client';
import { CLIENT_HABITS, checkArguments, withPromiseHabits, withResponseHabits } from './habits';
import { type Settings, settingsOf } from './settings';
import { buildStack, type Stack } from './stack';
import { type Arguments, startCall } from './start-call';

function clientWith(settings: Settings): Client {
  const { list, transport } = settings;
  const noteSite = callSites();
  let composed: Stack | undefined;

  function stackFor(given: CallOptions | undefined): Stack {
    if (given?.use) return buildStack(new LayerList(list).use(given.use), transport);
    if (composed?.layers !== list.layers) composed = buildStack(list, transport);
    return composed;
  }

  async function call(written: Arguments, site: CallSite | undefined): Promise<ShallotResponse> {
    const { given } = written;
    const bodies = new HeldBodies();
    try {
      bodies.hold(given?.body);
      checkArguments(written.target, given, written.extra);
      const stack = stackFor(given);
      for (const name of stack.bodies) streamsIn(Reflect.get(given ?? {}, name)).forEach(bodies.hold);
      const ctx = startCall(settings, stack, written, bodies);
      await ctx.run(async () => {
        await stack.run(ctx);
        if (ctx.response) ctx.call.unread?.refuseIfAllHaveRun(ctx);
      });
      ctx.endWithBody();
      return withResponseHabits(ctx.response);
    } catch (error) {
      bodies.close();
      if (isShallotError(error) && error.response) withResponseHabits(error.response);
      throw addCallSite(error, site);
    }
  }

  const caller = (method?: string): Caller =>
    function request(target, given, extra?: unknown) {
      // `urls.map(api.get)` passes an index and the list.
      const rest = Array.isArray(extra) ? {} : { given: given || undefined, extra };
      return withPromiseHabits(call({ target, method, ...rest }, noteSite(request))) as never;
    };

  const client: Client = {
    request: caller(),
    get: caller('GET'),
    post: caller('POST'),
    put: caller('PUT'),
    patch: caller('PATCH'),
    delete: caller('DELETE'),
    head: caller('HEAD'),
    options: caller('OPTIONS'),
    use(...layers) {
      list.use(layers);
      return client;
    },
    extend: (options = {}) => clientWith(settingsOf(options, () => transport, settings)),
    async close() {
      settings.open.abort();
      await transport.close?.();
    },
  };
  return Object.defineProperties(client, CLIENT_HABITS);
}

/** `createClient`, given the platform's default transport. */
export function createClientOn(defaultTransport: () => Transport, options: ClientOptions): Client {
  return clientWith(settingsOf(options, defaultTransport));
}
