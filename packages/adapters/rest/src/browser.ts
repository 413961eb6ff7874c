import rest = require('./client/default');
import xhr = require('./client/xhr');

rest.setPlatformDefaultClient(xhr);

// The names that Node may offer to `import`. Their values come from the export below.
exports.wrap = exports.chain = exports.skip = exports.pipeline = undefined;
exports.setDefaultClient = exports.getDefaultClient = undefined;
exports.resetDefaultClient = exports.setPlatformDefaultClient = undefined;

export = rest;
