import { createClient } from '@shallot/core';
import { standard } from '@shallot/middleware';
import makeCalls from './calls.cjs';

export default { test: (_, { baseUrl }) => makeCalls({ createClient, standard }, { baseUrl }) };
