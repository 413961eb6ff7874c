import type { Context, Middleware } from '@shallot/core';
import { encodeFields, type Fields } from '../http/fields';
import { declaredEncoding, decodeText } from './charset';
import type { Codec, CodecLayer } from './codec';
import { jsonCodec } from './json';

export const formCodec: Codec = {
  name: 'form',
  types: ['application/x-www-form-urlencoded'],
  decode(payload) {
    const fields = new Map<string, string[]>();
    for (const [key, value] of new URLSearchParams(payload.text())) {
      const values = fields.get(key) ?? [];
      values.push(value);
      fields.set(key, values);
    }
    return Object.fromEntries(Array.from(fields, ([key, values]) => [key, values.length > 1 ? values : values[0]]));
  },
  encode: (value) => encodeFields(value as Fields),
};

const multipartCodec: Codec = {
  name: 'multipart',
  types: ['multipart/form-data'],
  decode: ({ bytes, contentType }) => new Response(bytes, { headers: { 'content-type': contentType } }).formData(),
};

export const textCodec: Codec = {
  name: 'text',
  types: /^text\/|[/+](x-)?(xml|yaml|javascript|ndjson)$/,
  // A page with one stray byte is still worth having, so this alone is as lenient as a browser.
  decode: ({ bytes, charset }) => decodeText(bytes, { charset: charset ?? declaredEncoding(bytes) }),
};

const bytesCodec: Codec = { name: 'bytes', types: /^/, decode: ({ bytes }) => bytes };

const BUILT_IN = [jsonCodec, formCodec, multipartCodec, textCodec, bytesCodec];
const registries = new WeakMap<readonly Middleware[], readonly Codec[]>();

/** The codecs of a call's client, in the order they are tried. */
export function codecsOf({ layers }: Context): readonly Codec[] {
  let codecs = registries.get(layers);
  if (!codecs) {
    codecs = [...layers.flatMap((one) => (one as Partial<CodecLayer>).codec ?? []).reverse(), ...BUILT_IN];
    registries.set(layers, codecs);
  }
  return codecs;
}

function matches({ types }: Codec, mediaType: string): boolean {
  // `test` would remember its place in a global pattern.
  return 'test' in types ? mediaType.search(types) >= 0 : types.includes(mediaType);
}

export function findCodec(ctx: Context, mediaType: string, able: 'decode' | 'encode'): Codec | undefined {
  return codecsOf(ctx).find((codec) => codec[able] && matches(codec, mediaType));
}
