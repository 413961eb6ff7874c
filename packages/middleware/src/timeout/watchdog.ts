import { type ObservedExchange, type Phase, type PhaseListener, ShallotError } from '@shallot/core';
import { describePhase, MAX_DELAY } from '@shallot/core/kit';

export type PhaseLimits = Partial<Record<Phase | 'paused', number>>;

/**
 * Fails an exchange that stays too long in one phase. Phases change with every chunk, so the timer
 * is not reset each time: when it fires, it checks how much time is really left.
 */
export function watchPhases(exchange: ObservedExchange, limits: PhaseLimits): PhaseListener {
  let current: Phase = 'connect';
  let due = Number.POSITIVE_INFINITY;
  let armedFor = Number.POSITIVE_INFINITY;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const arm = (ms: number): void => {
    clearTimeout(timer);
    armedFor = due;
    timer = setTimeout(check, Math.min(ms, MAX_DELAY));
  };
  const check = (): void => {
    armedFor = Number.POSITIVE_INFINITY;
    const left = due - performance.now();
    if (left <= 0) {
      const reason = `timed out after ${limits[current]} ms ${describePhase(current)}`;
      exchange.fail(new ShallotError('TIMEOUT', reason, { request: exchange.request, phase: current }));
    } else if (Number.isFinite(left)) {
      arm(left);
    }
  };

  return (phase) => {
    if (phase === 'done') return clearTimeout(timer);
    const limit = limits[phase] || Number.POSITIVE_INFINITY;
    if (phase !== 'paused') current = phase;
    due = performance.now() + limit;
    if (due < armedFor) arm(limit);
  };
}
