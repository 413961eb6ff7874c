const { createAdapter } = require('@shallot/axios');
const { createFetch } = require('@shallot/fetch');
const axios = require('axios');
const program = require('./program.cjs');

import('axios').then((imported) => program({ createFetch, createAdapter, builds: [axios, imported.default] }));
