import { parseLinkHeader } from '../internal/links';

const parse = parseLinkHeader;

export = { parse, SyntaxError };
