import http from 'node:http';
import https from 'node:https';

type Tuned = https.RequestOptions & { proxyEnv?: unknown };

/** The agent that `http.request` would use, where the options leave it to choose. */
export function agentOf({ agent, protocol }: https.RequestOptions): http.Agent | undefined {
  if (typeof agent === 'boolean') return undefined;
  return agent ?? (protocol === 'https:' ? https : http).globalAgent;
}

/** The options that an agent lays over those of each request, such as its certificate. */
export function optionsOf(agent: http.Agent | undefined): Tuned {
  // An agent's `path` is a socket's, not a request's.
  const { path: _path, ...options } = (agent as { options?: Tuned } | undefined)?.options ?? {};
  return options;
}

/**
 * Whether a request would connect just as its own options and its agent's say. That is known only
 * of Node's global agents, while no library has replaced or patched them and they use no proxy.
 */
export function connectsPlainly(options: https.RequestOptions): boolean {
  if (options.createConnection) return false;
  const agent = agentOf(options);
  if (!agent) return true;
  const { Agent, globalAgent } = options.protocol === 'https:' ? https : http;
  const patched = Object.values(agent).some((member) => typeof member === 'function');
  return agent === globalAgent && agent.constructor === Agent && !patched && !optionsOf(agent).proxyEnv;
}
