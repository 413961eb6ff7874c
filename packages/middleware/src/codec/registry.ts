import type { Context, Middleware } from '@shallot/core';
import { decodeMultipart } from '../multipart/decode';
import { decodeText } from './charset';
import type { Codec, CodecLayer } from './codec';
import { charsetFor } from './find-charset';
import { formCodec } from './form';
import { jsonCodec } from './json';

const multipartCodec: Codec = { name: 'multipart', types: ['multipart/form-data'], decode: decodeMultipart };

export const textCodec: Codec = {
  name: 'text',
  types: /^text\/|[/+](x-)?(xml|yaml|javascript|ndjson)$/,
  // A page with one stray byte is still worth having, so this alone is as lenient as a browser.
  decode: ({ bytes, contentType }) => decodeText(bytes, { charset: charsetFor(bytes, contentType) }),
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
