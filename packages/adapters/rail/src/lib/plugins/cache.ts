/** rail published this file unfinished, and never listed it among its plugins. */
export = function CachePlugin(): never {
  throw new Error(
    "rail's cache plugin was never finished: add cache() of @shallot/middleware/cache to client.pipeline",
  );
};
