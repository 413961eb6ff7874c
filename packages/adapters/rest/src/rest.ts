import rest = require('./browser');

export = rest;
