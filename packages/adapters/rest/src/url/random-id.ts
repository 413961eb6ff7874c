/** 128 bits from the platform's secure source, in hex. Unlike `randomUUID`, it works on http pages. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
