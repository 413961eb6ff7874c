// The settings of a call that are refused before anything is sent, with axios's own codes and words.
import { resolve } from 'node:path';
import type { AxiosCall } from './call';

const CONNECTION_SETTINGS = [
  'httpAgent',
  'httpsAgent',
  'socketPath',
  'proxy',
  'lookup',
  'family',
  'insecureHTTPParser',
  'transport',
  'http2Options',
] as const;

/** A setting's own fields. As in axios, nothing that was put on Object.prototype may choose a proxy or a user. */
export const ownFields = <Setting extends object>(setting: Setting): Setting =>
  Object.assign(Object.create(null), setting);

/** In milliseconds; 0 for none. */
export function timeoutOf({ config }: AxiosCall): number {
  return config.timeout ? Number.parseInt(String(config.timeout), 10) : 0;
}

function problemWith(call: AxiosCall): string | undefined {
  const { httpVersion, socketPath, allowedSocketPaths, sensitiveHeaders } = call.config;
  if (Number.isNaN(timeoutOf(call))) return 'error trying to parse `config.timeout` to int';
  const version = Number(httpVersion ?? 1);
  if (Number.isNaN(version)) return `Invalid protocol version: '${httpVersion}' is not a number`;
  if (version !== 1 && version !== 2) return `Unsupported protocol version '${version}'`;
  const names: unknown = sensitiveHeaders ?? [];
  if (!Array.isArray(names) || names.some((name) => typeof name !== 'string')) {
    return 'sensitiveHeaders must be an array of strings';
  }
  if (!socketPath) return undefined;
  if (typeof socketPath !== 'string') return 'socketPath must be a string';
  const allowed = [allowedSocketPaths ?? socketPath].flat();
  if (allowed.some((path) => typeof path === 'string' && resolve(path) === resolve(socketPath))) return undefined;
  return `socketPath "${socketPath}" is not permitted by allowedSocketPaths`;
}

export function checkConfig(call: AxiosCall): void {
  const problem = problemWith(call);
  if (problem) throw call.error(problem, 'ERR_BAD_OPTION_VALUE');
}

/** A transport of the user's own decides how requests leave, so a call cannot. */
export function refuseConnectionSettings(call: AxiosCall, transport: string): void {
  const { config } = call;
  const name = Number(config.httpVersion) === 2 ? 'httpVersion' : CONNECTION_SETTINGS.find((one) => config[one]);
  if (!name) return;
  const advice = 'Set it on that transport, or give createAdapter no transport';
  throw call.error(`${name} cannot be honoured beside the ${transport} transport. ${advice}`, 'ERR_BAD_OPTION');
}
