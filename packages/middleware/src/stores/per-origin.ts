import { BoundedMap } from './bounded-map';

export const MAX_ORIGINS = 1000;

/** Keeps state for each origin. Past a thousand, the least recently used that is not `isInUse` is forgotten. */
export function perOrigin<State>(
  create: (origin: string) => State,
  isInUse?: (state: State) => boolean,
): (url: URL) => State {
  const states = new BoundedMap<string, State>(MAX_ORIGINS, { isInUse });
  return ({ origin }) => {
    const known = states.get(origin);
    if (known) return known;
    const state = create(origin);
    states.set(origin, state);
    return state;
  };
}
