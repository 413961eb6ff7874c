import * as topics from '../oauth/topics';

const { publish, subscribe } = topics;

export = { publish, subscribe };
