import { z } from 'zod';

/** The version of what this package adds to HAR: the members below whose names start with `_`. */
export const FORMAT = 1;

// Lenient, because browsers and proxies leave out or null much that HAR 1.2 requires. Only what a
// replay reads is checked; the rest is kept as it is.
const Pair = z.looseObject({ name: z.string(), value: z.string().nullish() });

const Request = z.looseObject({
  method: z.string(),
  url: z.string(),
  headers: z.array(Pair).nullish(),
  bodySize: z.number().nullish(),
  postData: z
    .looseObject({
      mimeType: z.string().nullish(),
      text: z.string().nullish(),
      params: z.array(Pair).nullish(),
      /** HAR has no way to hold a binary request body. */
      _encoding: z.literal('base64').optional(),
    })
    .nullish(),
});

const Content = z
  .looseObject({
    size: z.number().nullish(),
    mimeType: z.string().nullish(),
    text: z.string().nullish(),
    encoding: z.enum(['base64', 'utf-8', 'utf8', '']).nullish(),
    /** A content coding that could not be undone. */
    _coding: z.string().optional(),
    /** The body did not arrive whole, or was not read to its end. */
    _cut: z.boolean().optional(),
  })
  .refine(({ encoding, text }) => encoding !== 'base64' || !/[^\w+/=\s-]/.test(text ?? ''), 'its text is not base64');

const Response = z.looseObject({
  status: z.int().max(999),
  statusText: z.string().nullish(),
  headers: z.array(Pair).nullish(),
  redirectURL: z.string().nullish(),
  content: Content.nullish(),
});

export const Entry = z.looseObject({ request: Request, response: Response });

export const Har = z.looseObject({
  log: z.looseObject({
    version: z
      .string()
      .regex(/^(1\.\d+)?$/, 'only HAR 1.x is read')
      .optional(),
    _format: z.literal(FORMAT, 'it was written by a later version of Shallot').optional(),
    entries: z.array(Entry),
  }),
});

export type Har = z.infer<typeof Har>;
export type Entry = z.infer<typeof Entry>;
export type HarRequest = Entry['request'];

export function headerOf({ headers }: Pick<HarRequest, 'headers'>, wanted: string): string | undefined {
  return headers?.find(({ name }) => name.toLowerCase() === wanted)?.value ?? undefined;
}
