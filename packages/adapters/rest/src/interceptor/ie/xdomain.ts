import interceptor = require('../../interceptor');

/** In rest 1 this sent cross-origin requests through XDomainRequest. In today's browsers it did nothing, and does nothing here. */
export = interceptor();
