import * as topics from '../internal/topics';

const { publish, subscribe } = topics;

export = { publish, subscribe };
