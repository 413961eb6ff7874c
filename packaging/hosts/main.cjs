const { createClient } = require('@shallot/core');
const { standard } = require('@shallot/middleware');
const { yaml } = require('@shallot/middleware/yaml');
const makeCalls = require('./calls.cjs');

const use = [standard(), yaml()];
makeCalls({ createClient, standard }, { baseUrl: process.argv[2], use }).then(() => console.log('ok'));
