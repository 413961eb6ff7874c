import { lazyPromise } from '../internal/lazy-promise';

export = lazyPromise;
