import type { Cookie, CookieJar } from 'tough-cookie';

// RFC 6265 6.1 asks for at least 50 and 3000; 180 is what browsers keep.
const MAX_PER_DOMAIN = 180;
const MAX_IN_ALL = 3000;

type Index = Record<string, Record<string, object>>;

const lastUse = ({ lastAccessed }: Cookie): number => (typeof lastAccessed === 'object' ? Number(lastAccessed) : 0);

// The memory store keeps an object for every domain and path that has ever had a cookie.
function dropEmptyBranches(index: Index = {}): void {
  for (const [domain, paths] of Object.entries(index)) {
    for (const [path, named] of Object.entries(paths)) if (Object.keys(named).length === 0) delete paths[path];
    if (Object.keys(paths).length === 0) delete index[domain];
  }
}

// Stores written for older versions of tough-cookie only call back, and not every store can list.
function listCookies(store: CookieJar['store']): Promise<Cookie[]> {
  return new Promise<Cookie[]>((resolve) => store.getAllCookies((_, found) => resolve(found ?? []))).catch(() => []);
}

/** Removes expired cookies, and then the least recently used beyond the limits (RFC 6265 5.3). */
export async function trim({ store }: CookieJar): Promise<void> {
  const all = await listCookies(store);
  const counts = new Map<string | null, number>();
  let kept = 0;
  for (const cookie of all.reverse().sort((a, b) => lastUse(b) - lastUse(a))) {
    const count = counts.get(cookie.domain) ?? 0;
    if (cookie.TTL() > 0 && count < MAX_PER_DOMAIN && kept < MAX_IN_ALL) {
      counts.set(cookie.domain, count + 1);
      kept += 1;
    } else {
      await new Promise((resolve) => store.removeCookie(cookie.domain, cookie.path, cookie.key, resolve));
    }
  }
  dropEmptyBranches((store as { idx?: Index }).idx);
}
