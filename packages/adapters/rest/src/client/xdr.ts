import { asClient, toRequest } from '../chain/client';
import { withResponseMethods } from '../chain/response-promise';

/** rest 1's client for Internet Explorer's XDomainRequest. No browser has that now, so every call is rejected. */
export = asClient((request) =>
  withResponseMethods(Promise.reject({ request: toRequest(request), error: 'xdr-not-available' })),
);
