import { createRequire } from 'node:module';
import { createAdapter } from '@shallot/axios';
import { createFetch } from '@shallot/fetch';
import axios from 'axios';
import program from './program.cjs';

await program({ createFetch, createAdapter, builds: [axios, createRequire(import.meta.url)('axios')] });
