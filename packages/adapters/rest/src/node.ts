import rest = require('./client/default');
import node = require('./client/node');

rest.setPlatformDefaultClient(node);

export = rest;
