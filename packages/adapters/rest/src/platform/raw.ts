import type { ShallotRequest, ShallotResponse } from '@shallot/core';

/** How to make `response.raw` for an answer that no root client gave. The node client sets it; a page has no way. */
export const raw: { create?: (request: ShallotRequest, response: ShallotResponse) => unknown } = {};
