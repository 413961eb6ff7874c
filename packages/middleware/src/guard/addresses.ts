import ipaddr, { type IPv4, type IPv6 } from 'ipaddr.js';

export type Address = IPv4 | IPv6;

/** An address, and how many of its bits count. */
export type Range = [Address, number];

// IANA has given out no public IPv6 address beyond this range (RFC 4291 2.4).
const GLOBAL_UNICAST = ipaddr.parseCIDR('2000::/3');
// On a network with only IPv6, this is how every IPv4 site is reached (RFC 6052 2.1).
const NAT64 = ipaddr.parseCIDR('64:ff9b::/96');
// Azure's platform services answer here, though no registry marks it as special.
const AZURE_PLATFORM = ipaddr.parseCIDR('168.63.129.16/32');

/** Reads an address as sockets report it. An IPv4 address that is written as IPv6 comes back as IPv4. */
export function parseAddress(text: string): Address | undefined {
  if (ipaddr.IPv4.isValidFourPartDecimal(text)) return ipaddr.parse(text);
  // By way of URL, because the library would read `::a.b.c.d` as `::ffff:a.b.c.d`.
  const url = `http://[${/^([\da-f:.]+)(%.+)?$/i.exec(text)?.[1]}]`;
  return URL.canParse(url) ? ipaddr.process(new URL(url).hostname.slice(1, -1)) : undefined;
}

/** Reads a lone address, or a range such as `10.0.0.0/8`. */
export function parseRange(text: string): Range | undefined {
  const [, start = '', prefix] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const address = parseAddress(start);
  if (!address) return undefined;
  const length = address.toByteArray().length * 8;
  const writtenLength = start.includes(':') ? 128 : 32;
  const bits = Number(prefix ?? writtenLength) - (writtenLength - length);
  return bits >= 0 && bits <= length ? [address, bits] : undefined;
}

export function isWithin(address: Address, [start, bits]: Range): boolean {
  return address.kind() === start.kind() && address.match(start, bits);
}

/** The interface identifier of ISATAP, whose last four bytes are an IPv4 address to tunnel to (RFC 5214 6.1). */
function isIsatap({ parts }: IPv6): boolean {
  return ((parts[4] as number) & 0xfcff) === 0 && parts[5] === 0x5efe;
}

function isPublic(address: Address): boolean {
  if (address.kind() === 'ipv4') return address.range() === 'unicast' && !isWithin(address, AZURE_PLATFORM);
  const embedded = ipaddr.fromByteArray(address.toByteArray().slice(12));
  if (isWithin(address, NAT64)) return isPublic(embedded);
  if (isIsatap(address as IPv6) && !isPublic(embedded)) return false;
  return isWithin(address, GLOBAL_UNICAST) && address.range() === 'unicast';
}

/**
 * Whether text is an IP address of the public internet: in no special range, and with no such address embedded in it.
 * Anything but an address in its standard form is not.
 */
export function isPublicAddress(text: string): boolean {
  const address = parseAddress(text);
  return address !== undefined && isPublic(address);
}
