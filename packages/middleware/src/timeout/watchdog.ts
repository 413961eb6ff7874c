import { type ObservedExchange, type Phase, type PhaseListener, ShallotError } from '@shallot/core';
import { describePhase } from '@shallot/core/kit';
import { Countdown } from './countdown';

type PhaseLimits = { [Name in 'connect' | 'headers' | 'idle']?: number | undefined };

const LIMIT_OF: Partial<Record<Phase, keyof PhaseLimits>> = {
  connect: 'connect',
  upload: 'idle',
  headers: 'headers',
  body: 'idle',
};

/** Fails an exchange that stays too long in one phase. Each chunk of a body starts its phase again. */
export function watchPhases(exchange: ObservedExchange, limits: PhaseLimits): PhaseListener {
  let phase: Phase = 'connect';
  let limit = 0;
  const countdown = new Countdown(() => {
    const reason = `timed out after ${limit} ms ${describePhase(phase)}`;
    exchange.fail(new ShallotError('TIMEOUT', reason, { request: exchange.request, phase }));
  });

  return (entered) => {
    if (entered === 'done' || entered === 'paused') return countdown.stop();
    phase = entered;
    const name = LIMIT_OF[phase];
    limit = (name && limits[name]) ?? 0;
    countdown.start(limit);
  };
}
