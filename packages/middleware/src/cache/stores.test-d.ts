// The stores that users have are taken as they are.
import KeyvRedis, { createKeyv } from '@keyv/redis';
import { createClient } from '@redis/client';
import type { ShallotResponse } from '@shallot/core';
import { type CacheStatus, cache } from '@shallot/middleware/cache';
import { rateLimit } from '@shallot/middleware/rate-limit';
import { Keyv } from 'keyv';

for (const store of [new Keyv(), new Keyv<string>(), new KeyvRedis(), createKeyv(), new Map()]) cache({ store });
for (const store of [createClient(), new KeyvRedis(), createKeyv()]) rateLimit({ limit: 1, store });

// @ts-expect-error: a URL is no store
cache({ store: 'redis://host' });
// @ts-expect-error: a Map cannot be shared
rateLimit({ limit: 1, store: new Map() });

declare const response: ShallotResponse<number>;
response.cacheStatus satisfies CacheStatus | undefined;
