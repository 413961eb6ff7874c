import type { Exchange } from '../exchange';

/** Sends a job's exchange, and calls `leave` once its place is free again. Further calls do nothing. */
type Start<Job> = (job: Job, leave: () => void) => void;

/** Lets a limited number of exchanges run, in order of arrival: the connections to a server, or the streams of one. */
export class Queue<Job extends { readonly exchange: Exchange }> {
  readonly #waiting = new Set<Job>();
  readonly #start: Start<Job>;
  readonly #onEmpty: () => void;
  #limit: number;
  #running = 0;

  /** `onEmpty` is called when the last exchange has left. */
  constructor(limit: number, start: Start<Job>, onEmpty: () => void) {
    this.#limit = limit;
    this.#start = start;
    this.#onEmpty = onEmpty;
  }

  get isEmpty(): boolean {
    return this.#running === 0 && this.#waiting.size === 0;
  }

  /** The jobs that have yet to start. */
  get waiting(): Job[] {
    return [...this.#waiting];
  }

  setLimit(limit: number): void {
    this.#limit = limit;
    this.#advance();
  }

  /** Starts the job now, or reports `phase` and starts it later. */
  add(job: Job, phase: 'queue' | 'connect' = 'queue'): void {
    if (this.#running < this.#limit && this.#waiting.size === 0) {
      this.#run(job);
      return;
    }
    this.#waiting.add(job);
    job.exchange.cancelWith(() => this.remove(job));
    job.exchange.enter(phase);
  }

  /** Takes out a job that has yet to start. */
  remove(job: Job): void {
    if (this.#waiting.delete(job) && this.isEmpty) this.#onEmpty();
  }

  #run(job: Job): void {
    this.#running += 1;
    let left = false;
    const leave = (): void => {
      if (left) return;
      left = true;
      // Later, so that the engine has taken back the connection when the next exchange asks for one.
      void Promise.resolve().then(() => {
        this.#running -= 1;
        if (this.isEmpty) this.#onEmpty();
        else this.#advance();
      });
    };
    try {
      this.#start(job, leave);
    } catch (cause) {
      job.exchange.refuse(cause);
      leave();
    }
  }

  #advance(): void {
    for (const job of this.#waiting) {
      if (this.#running >= this.#limit) return;
      this.#waiting.delete(job);
      this.#run(job);
    }
  }
}
