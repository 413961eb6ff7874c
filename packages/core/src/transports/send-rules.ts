// What a layer may demand of the transport about the requests beneath it.
import type { Context } from '../call/context';
import { privateField } from '../call/private-field';

/** Says which IP addresses a request may be sent to. */
export interface AddressRule {
  /** Equal for rules that judge alike. Requests share connections only with those under the same rules. */
  readonly name: string;
  /** Why `address` is refused, if it is. The address is undefined where the transport cannot see it. */
  objectionTo(address: string | undefined): string | undefined;
}

const addressRules = privateField<readonly AddressRule[]>('shallot.addressRules');
const fixedTargets = privateField<boolean>('shallot.fixedTarget');

/**
 * Has the transport fail with `BLOCKED` before it sends a byte to an address that `rule` refuses. Only a transport
 * that says `checksAddresses` does so.
 */
export function restrictAddresses(ctx: Context, rule: AddressRule): void {
  addressRules.set(ctx, [...(addressRules.get(ctx) ?? []), rule]);
}

/** All the rules given to {@link restrictAddresses}, as one. */
export function addressRuleOf(ctx: Context): AddressRule | undefined {
  const rules = addressRules.get(ctx);
  return (
    rules && {
      name: JSON.stringify(rules.map(({ name }) => name)),
      objectionTo: (address) => rules.map((rule) => rule.objectionTo(address)).find(Boolean),
    }
  );
}

/**
 * Has the path and query sent just as `ctx.request.url` has them, as a signature needs. An adapter would otherwise
 * send them as its caller wrote them.
 */
export function fixTarget(ctx: Context): void {
  fixedTargets.set(ctx, true);
}

export function isTargetFixed(ctx: Context): boolean {
  return fixedTargets.get(ctx) ?? false;
}
