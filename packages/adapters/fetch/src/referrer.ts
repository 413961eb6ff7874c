// The Referer header, by the Referrer Policy standard.

const POLICIES = /^(no-referrer(-when-downgrade)?|same-origin|(strict-)?origin(-when-cross-origin)?|unsafe-url)$/;
const MAX_LENGTH = 4096;

const isTrustworthy = ({ protocol, hostname }: URL): boolean =>
  protocol === 'https:' || /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost\.?)$/.test(hostname);

/** How much of `referrer` a request to `target` may tell. The default policy is `strict-origin-when-cross-origin`. */
export function refererOf(referrer: string | undefined, policy: string, target: string): string | undefined {
  if (!referrer?.startsWith('http') || policy === 'no-referrer') return undefined;
  const [from, to] = [new URL(referrer), new URL(target)];
  const rule = policy || 'strict-origin-when-cross-origin';
  const crossOrigin = from.origin !== to.origin;
  const downgrade = isTrustworthy(from) && !isTrustworthy(to);
  if (downgrade && /^strict-|-downgrade$/.test(rule)) return undefined;
  if (crossOrigin && rule === 'same-origin') return undefined;
  const whole = from.origin + from.pathname + from.search;
  const originOnly = /^(strict-)?origin$/.test(rule) || (crossOrigin && rule.endsWith('-when-cross-origin'));
  return originOnly || whole.length > MAX_LENGTH ? `${from.origin}/` : whole;
}

/** The last policy that a Referrer-Policy header names, of those that exist. */
export function policyIn(header: string | undefined): string | undefined {
  return header?.split(/\s*,\s*/).findLast((name) => POLICIES.test(name));
}
