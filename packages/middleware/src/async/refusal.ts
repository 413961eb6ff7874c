import { isShallotError } from '@shallot/core';

const CODES = ['CIRCUIT_OPEN', 'QUEUE_FULL'];

/** Whether one of the load layers refused to send the request. It may well accept it later. */
export function isRefusal(error: unknown): boolean {
  return isShallotError(error) && CODES.includes(error.code);
}
