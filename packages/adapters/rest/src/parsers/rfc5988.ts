import { parseLinkHeader } from '../hypermedia/links';

const parse = parseLinkHeader;

export = { parse, SyntaxError };
