import interceptor = require('../../interceptor');

/** In rest 1 this gave Internet Explorer 6 an XMLHttpRequest. In today's browsers it did nothing, and does nothing here. */
export = interceptor();
