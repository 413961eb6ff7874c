import { createClient } from '@shallot/core';
import { standard } from '@shallot/middleware';
import { cache } from '@shallot/middleware/cache';
import makeCalls from './calls.cjs';

const use = [standard(), cache()];
makeCalls({ createClient, standard }, { baseUrl: process.argv[2], use }).then(() => console.log('ok'));
