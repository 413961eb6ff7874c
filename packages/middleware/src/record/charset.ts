// The text in a HAR has been turned into UTF-8, whatever its header or the document itself goes on saying.
import { charsetFor } from '../codec/find-charset';
import { charsetOf } from '../codec/media-type';

/** Whether the header, or else the document, names a charset other than UTF-8. */
export function declaresOtherCharset(contentType: string, bytes: Uint8Array): boolean {
  return !/^utf-?8$/.test(charsetOf(contentType) ?? charsetFor(bytes, contentType) ?? 'utf-8');
}

/** The same Content-Type with a charset of UTF-8, which outranks what a document says of itself. */
export function labelAsUtf8(contentType: string): string {
  return `${contentType.replace(/\s*;\s*charset\s*=[^;]*/gi, '')}; charset=utf-8`;
}
