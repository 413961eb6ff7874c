import { createClient } from '@shallot/core';
import { undiciTransport } from '@shallot/core/undici';
import { standard } from '@shallot/middleware';
import makeCalls from './calls.cjs';

const settings = { baseUrl: process.argv[2], transport: undiciTransport() };
makeCalls({ createClient, standard }, settings).then(() => console.log('ok'));
