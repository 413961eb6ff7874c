import rest = require('./client/default');
import xhr = require('./client/xhr');

rest.setPlatformDefaultClient(xhr);

export = rest;
