/** The methods that only read (RFC 9110 9.2.1), and QUERY. */
export const SAFE_METHODS: readonly string[] = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY'];

/** The methods that have the same effect when sent twice (RFC 9110 9.2.2), and QUERY. */
export const IDEMPOTENT_METHODS: readonly string[] = [...SAFE_METHODS, 'PUT', 'DELETE'];
