import { lazyPromise } from '../hypermedia/lazy-promise';

export = lazyPromise;
