export { type Link, parseLinks } from '../http/links';
