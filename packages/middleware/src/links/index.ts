// The parser of Link headers, for programs and adapters.
export { type Link, parseLinks } from '../http/links';
