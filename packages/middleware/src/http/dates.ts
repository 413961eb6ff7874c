const TIME = String.raw`\d\d:\d\d:\d\d`;
// The standard asks for GMT. Some servers write UTC or an offset, which are as clear.
const WITH_ZONE = new RegExp(
  String.raw`^[a-z]{3,9}, \d\d?[ -][a-z]{3}[ -](\d\d|\d{4}) ${TIME} (?<zone>GMT|UTC|[+-]\d{4})$`,
  'i',
);
const ASCTIME = new RegExp(String.raw`^[a-z]{3} [a-z]{3} [ \d]\d ${TIME} \d{4}$`, 'i');

/**
 * Reads the three forms of RFC 9110 5.6.7, as milliseconds since the epoch. `Date.parse` alone finds a date in
 * nearly anything, "0" included. Caches must take any zone but GMT as invalid (RFC 9111 4.2); others may pass `anyZone`.
 */
export function parseHttpDate(text = '', { anyZone = false } = {}): number | undefined {
  const zone = WITH_ZONE.exec(text)?.groups?.zone;
  if (zone ? !anyZone && zone.toUpperCase() !== 'GMT' : !ASCTIME.test(text)) return undefined;
  const time = Date.parse(zone ? text : `${text} GMT`);
  return Number.isNaN(time) ? undefined : time;
}
