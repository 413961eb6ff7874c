import { type Context, layer, type Middleware, type Next, ShallotError } from '@shallot/core';
import { type AddressRule, restrictAddresses, transportOf } from '@shallot/core/kit';
import { checkKeys } from '../settings/check';
import { GUARD } from '../settings/order';
import { beforeSharedSend, shareOnlyWithin } from '../sharing/caller';
import { isPublicAddress, isWithin, parseAddress, parseRange, type Range } from './addresses';

export { isPublicAddress } from './addresses';

/** The settings of {@link guard}. */
export interface GuardOptions {
  /**
   * What may be reached though it is not public: origins such as `http://billing.internal:8080`, addresses, and
   * ranges such as `10.1.0.0/16`. An origin is allowed whatever its address.
   */
  allow?: readonly (string | URL)[] | undefined;
  /**
   * Sends a request even where its address cannot be seen, as through a proxy that filters addresses itself.
   * Default: false.
   */
  allowUnseen?: boolean | undefined;
}

const UNSEEN =
  'guard cannot see the address that this request would reach, as through a proxy, a unix socket, your own agent or ' +
  'the fetch transport; if something else checks it, set allowUnseen';

// For an allowed origin. It is still a rule, so that a transport does not follow a redirect from there by itself.
const ANY_ADDRESS: AddressRule = { name: 'any', objectionTo: () => undefined };

const LOCALHOST = /(^|\.)localhost\.?$/;

function parseAllowed(entry: string | URL, index: number): string | Range {
  const text = String(entry);
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` && !text.includes('*')) return url.origin;
  const range = parseRange(text);
  if (range) return range;
  // The text is left out of the message: it may hold a password.
  throw new TypeError(
    `allow[${index}] of guard must be an origin with no path, such as 'http://billing.internal:8080', ` +
      "an IP address, or a range such as '10.1.0.0/16'",
  );
}

function ruleFor(ranges: readonly Range[], allowUnseen: boolean): AddressRule {
  return {
    name: JSON.stringify([ranges.map(String), allowUnseen]),
    objectionTo(text) {
      if (text === undefined) return allowUnseen ? undefined : UNSEEN;
      const address = parseAddress(text);
      if (isPublicAddress(text) || (address && ranges.some((range) => isWithin(address, range)))) return undefined;
      return `${text} is not a public address, and guard does not allow it`;
    },
  };
}

/** What is wrong with a host, as far as that shows with no lookup. A URL has put any address in its standard form. */
function objectionToHost(rule: AddressRule, { hostname }: URL, allowUnseen: boolean): string | undefined {
  const host = hostname.replace(/^\[|\]$/g, '');
  if (parseAddress(host)) return rule.objectionTo(host);
  // The address may never be seen, but these names are loopback wherever they are resolved (RFC 6761 6.3).
  return allowUnseen && LOCALHOST.test(host) ? rule.objectionTo('::1') && rule.objectionTo('127.0.0.1') : undefined;
}

/**
 * Refuses, with `BLOCKED`, to send anything to an address that is not public. It judges the address that is really
 * connected to, at every redirect and retry. For programs that fetch the URLs which their users supply.
 *
 * @example
 * const webhooks = createClient({ use: [standard(), guard({ allow: ['10.1.0.0/16'] })] });
 */
export function guard(options: GuardOptions = {}): Middleware {
  checkKeys('guard', options, ['allow', 'allowUnseen']);
  const { allow = [], allowUnseen = false } = options;
  if (!Array.isArray(allow)) throw new TypeError('the "allow" of guard must be a list of origins and address ranges');
  if (typeof allowUnseen !== 'boolean') throw new TypeError('the "allowUnseen" of guard must be true or false');
  const allowed = allow.map(parseAllowed);
  const origins = allowed.filter((entry) => typeof entry === 'string');
  const usualRule = ruleFor(
    allowed.filter((entry) => typeof entry !== 'string'),
    allowUnseen,
  );
  const name = `guard ${usualRule.name} ${origins}`;

  function checkAddress(ctx: Context, next: Next): Promise<void> {
    const { request } = ctx;
    const rule = origins.includes(request.url.origin) ? ANY_ADDRESS : usualRule;
    const objection =
      objectionToHost(rule, request.url, allowUnseen) ??
      (transportOf(ctx).checksAddresses ? undefined : rule.objectionTo(undefined));
    if (objection) throw new ShallotError('BLOCKED', objection, { request });
    restrictAddresses(ctx, rule);
    return next();
  }

  return layer(GUARD, function guard(ctx, next) {
    // What an unguarded call was given may have come from any address.
    shareOnlyWithin(ctx, name);
    beforeSharedSend(ctx, checkAddress);
    return next();
  });
}
