/**
 * Milliseconds spent in each phase of one exchange. `dns`, `tcp` and `tls` are 0 on a connection that
 * was already open, and `request` is the time to send a streamed body. `download` and `total` come at the body's end.
 */
export type Timings = Partial<
  Record<'wait' | 'dns' | 'tcp' | 'tls' | 'request' | 'firstByte' | 'download' | 'total', number>
>;

declare module '@shallot/core' {
  interface ShallotResponse {
    /** Set by the got, undici and node transports. */
    timings?: Timings;
  }
}
