import { BoundedMap } from '../stores/bounded-map';
import { newCnonce, type Session } from './answer';
import type { Challenge } from './challenge';

const MAX_ENTRIES = 1000;

const folderOf = ({ origin, pathname }: URL): string => origin + pathname.slice(0, pathname.lastIndexOf('/') + 1);

/** The challenges that servers have made, so that later calls can answer without being asked. */
export class Sessions {
  /** By folder and by origin: the realm that asked last. One origin may have several. */
  readonly #realms = new BoundedMap<string, string>(MAX_ENTRIES);
  /** By origin and realm. */
  readonly #latest = new BoundedMap<string, Session>(MAX_ENTRIES);
  /** By origin and nonce. A server may give one nonce many times, and a count must never be used twice. */
  readonly #uses = new BoundedMap<string, Session['uses']>(MAX_ENTRIES);

  /** The session that a request to `url` most likely needs. */
  find(url: URL): Session | undefined {
    const realm = this.#realms.get(folderOf(url)) ?? this.#realms.get(url.origin);
    return realm === undefined ? undefined : this.#latest.get(`${url.origin} ${realm}`);
  }

  /** Takes in a challenge from `url`, and gives the session to answer it with. */
  open(url: URL, challenge: Challenge): Session {
    const { realm, nonce } = challenge;
    const key = `${url.origin} ${nonce}`;
    const uses = this.#uses.get(key) ?? { cnonce: newCnonce(), count: 0 };
    const session = { challenge, uses };
    this.#uses.set(key, uses);
    this.#latest.set(`${url.origin} ${realm}`, session);
    for (const place of [folderOf(url), url.origin]) this.#realms.set(place, realm);
    return session;
  }

  /** Stops answering unasked after a refusal, so that a wrong password costs one failed login a call. */
  close(url: URL, { realm }: Challenge): void {
    this.#latest.delete(`${url.origin} ${realm}`);
  }
}
