import dns from 'node:dns';
import type { LookupFunction } from 'node:net';
import type { AddressRule } from '../send-rules';

/** The `code` of the error for a name with no address that may be connected to. */
export const REFUSED_ADDRESS = 'ERR_REFUSED_ADDRESS';

/** A `lookup` that leaves out the addresses which `rule` refuses, so that they are not even probed. */
export function screenLookup(rule: AddressRule, lookup: LookupFunction = dns.lookup): LookupFunction {
  return (hostname, options, callback) =>
    lookup(hostname, options, (error, found, family) => {
      if (error) return callback(error, found, family);
      const entries = Array.isArray(found) ? found : [{ address: found, family: family ?? 0 }];
      const objections = entries.map(({ address }) => rule.objectionTo(address));
      const allowed = entries.filter((_, index) => !objections[index]);
      if (allowed.length > 0) return callback(null, Array.isArray(found) ? allowed : found, family);
      const refusal = objections[0] ? { message: objections[0], code: REFUSED_ADDRESS } : { code: 'ENOTFOUND' };
      // A socket has no listeners yet if `lookup` has answered at once.
      process.nextTick(callback, Object.assign(new Error(`${hostname} has no address`), refusal), []);
    });
}
