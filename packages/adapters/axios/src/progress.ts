import type { AxiosProgressEvent } from 'axios';

export type Direction = 'upload' | 'download';

// axios promises at most three events a second.
const INTERVAL_MS = 1000 / 3;
// The rate is taken over the last few seconds, once there is enough time to divide by.
const MAX_SAMPLES = 15;
const MIN_RATE_MS = 250;

/** Turns the bytes of one body into axios's progress events. */
export class ProgressReporter {
  readonly #listener: (event: AxiosProgressEvent) => void;
  readonly #direction: Direction;
  readonly #total: number | undefined;
  /** One for each recent event. */
  readonly #samples: { at: number; loaded: number }[] = [];
  #loaded = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(listener: (event: AxiosProgressEvent) => void, direction: Direction, total: number | undefined) {
    this.#listener = listener;
    this.#direction = direction;
    this.#total = total;
  }

  add(bytes: number): void {
    this.#loaded += bytes;
    const last = this.#samples.at(-1);
    const wait = last ? last.at + INTERVAL_MS - performance.now() : 0;
    if (wait <= 0) this.flush();
    else this.#timer ??= setTimeout(() => this.flush(), wait).unref();
  }

  /** Reports now whatever has not been reported. */
  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const [at, loaded, total] = [performance.now(), this.#loaded, this.#total];
    const bytes = loaded - (this.#samples.at(-1)?.loaded ?? 0);
    if (bytes === 0) return;
    const [first] = this.#samples;
    const timed = first && at - first.at >= MIN_RATE_MS;
    const rate = timed ? Math.round(((loaded - first.loaded) * 1000) / (at - first.at)) : undefined;
    if (this.#samples.push({ at, loaded }) > MAX_SAMPLES) this.#samples.shift();
    const lengthComputable = total !== undefined;
    this.#listener({
      loaded,
      total,
      progress: total ? loaded / total : undefined,
      bytes,
      rate,
      estimated: rate && total ? (total - loaded) / rate : undefined,
      event: { lengthComputable, total, loaded },
      lengthComputable,
      [this.#direction]: true,
    });
  }
}
