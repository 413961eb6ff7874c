import { MAX_DELAY } from '@shallot/core/kit';

const NEVER = Number.POSITIVE_INFINITY;
const MAX_GRACE_MS = 250;

/** Runs `task` once waiting input has been read. Only Node and its like have `setImmediate`. */
const afterInput = (task: () => void): unknown => (globalThis.setImmediate ?? setTimeout)(task);

/**
 * A time limit on the server. A timer that fires late shows that this process was busy, and an answer
 * may be waiting unread; so it is given a moment to stop or restart the countdown before that expires.
 */
export class Countdown {
  readonly #expire: () => void;
  #due = NEVER;
  /** The due time that the running timer was set for. */
  #timerDue = NEVER;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #holdsProcess = true;

  constructor(expire: () => void) {
    this.#expire = expire;
  }

  /** Counts down afresh from `ms`. Zero, or more than a timer can keep, is no limit. */
  start(ms: number): void {
    if (ms === 0 || ms > MAX_DELAY) {
      this.stop();
      return;
    }
    this.#due = performance.now() + ms;
    // A body restarts it for every chunk, so a timer that will fire too soon is left to find that out.
    if (this.#due < this.#timerDue) this.#wait(ms, () => this.#check(true));
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#due = NEVER;
    this.#timerDue = NEVER;
  }

  /** Lets the process exit while this still runs. */
  unref(): void {
    this.#holdsProcess = false;
    this.#timer?.unref?.();
  }

  #wait(ms: number, then: () => void): void {
    clearTimeout(this.#timer);
    this.#timerDue = this.#due;
    this.#timer = setTimeout(then, ms);
    if (!this.#holdsProcess) this.unref();
  }

  #check(allowGrace: boolean): void {
    const late = performance.now() - this.#due;
    const restarted = this.#due !== this.#timerDue;
    if (restarted && late < 0) this.#wait(-late, () => this.#check(true));
    else if (late > 0 && (allowGrace || restarted)) this.#grantGrace(Math.min(late, MAX_GRACE_MS));
    else this.#expire();
  }

  #grantGrace(ms: number): void {
    const due = this.#due;
    this.#wait(ms, () => afterInput(() => this.#timerDue === due && this.#check(false)));
  }
}
