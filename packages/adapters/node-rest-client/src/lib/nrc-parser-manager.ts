import type { IncomingMessage } from 'node:http';
import { createManager, type Manager } from '../registry';
import { stockParsers } from '../stock';
import type { Parser } from '../types';

/** A new registry of the stock parsers. It throws what a client's would emit. */
export = (): Manager<IncomingMessage, Parser> => createManager('parser', stockParsers());
