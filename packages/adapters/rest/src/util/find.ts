import { findProperties as walk } from '../hypermedia/links';

// A local name, so that Node finds it as a named export.
const findProperties = walk;

export = { findProperties };
