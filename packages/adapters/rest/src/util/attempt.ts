import { attempt } from '../hypermedia/lazy-promise';

export = attempt;
