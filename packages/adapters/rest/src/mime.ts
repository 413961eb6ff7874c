import type { MimeType } from './types';

/** Splits a Content-Type. */
function parse(raw: string): MimeType {
  const [essence = '', ...pairs] = raw.split(';');
  const [type = '', suffix] = essence.trim().split('+');
  const params: MimeType['params'] = {};
  for (const pair of pairs) {
    const [name = '', ...value] = pair.split('=');
    params[name.trim()] = value.join('=').trim() || undefined;
  }
  return { raw, type, suffix: suffix ? `+${suffix}` : '', params };
}

export = { parse };
