const MAX_ORIGINS = 1000;

/** Keeps state for each origin. Past a thousand, the least recently used that is not `isBusy` is forgotten. */
export function perOrigin<State>(
  create: (origin: string) => State,
  isBusy: (state: State) => boolean = () => false,
): (url: URL) => State {
  const states = new Map<string, State>();
  return ({ origin }) => {
    const state = states.get(origin) ?? create(origin);
    states.delete(origin);
    if (states.size >= MAX_ORIGINS) {
      for (const [name, other] of states) {
        if (!isBusy(other)) states.delete(name);
        if (states.size < MAX_ORIGINS) break;
      }
    }
    states.set(origin, state);
    return state;
  };
}
