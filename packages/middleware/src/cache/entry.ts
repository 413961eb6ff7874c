import { createHash } from 'node:crypto';
import type { ResponseHeaders } from '@shallot/core';

const VERSION = 1;

export interface Head {
  readonly status: number;
  readonly statusText: string;
  readonly headers: ResponseHeaders;
  /** In milliseconds since the epoch. */
  readonly requestedAt: number;
  readonly receivedAt: number;
}

export interface Entry extends Head {
  readonly body: Buffer;
}

/** What is stored for a URL. Its entries, one for each credential and variant, count only while it lasts. */
export interface Index {
  readonly generation: string;
  readonly vary: readonly string[];
  readonly createdAt: number;
  readonly expiresAt: number;
}

export interface StoredEntry extends Head {
  readonly generation: string;
  /** In base64. */
  readonly body: string;
}

interface Sealed {
  readonly version: number;
  readonly checksum: string;
  readonly content: string;
}

export function digest(...parts: string[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
}

/** The stored form of a record. The checksum covers the key, so a record found under another is refused. */
export function seal(key: string, record: Index | StoredEntry): Sealed {
  const content = JSON.stringify(record);
  return { version: VERSION, checksum: digest(key, content), content };
}

/** The record, unless it is missing, damaged or of another version. */
export function unseal<Kind extends Index | StoredEntry>(key: string, stored: unknown): Kind | undefined {
  const { version, checksum, content } = Object(stored) as Partial<Sealed>;
  const isSound = version === VERSION && typeof content === 'string' && checksum === digest(key, content);
  return isSound ? JSON.parse(content) : undefined;
}
