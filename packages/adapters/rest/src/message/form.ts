export type FormFields = Record<string, string | null | (string | null)[]>;

// URLSearchParams cannot write a name alone, and escapes other characters.
const encode = (text: unknown): string => encodeURIComponent(String(text)).replaceAll('%20', '+');
const decode = (text: string): string => decodeURIComponent(text.replaceAll('+', ' '));

/** A list repeats its name. `null` and `undefined` give the name alone. */
export function writeForm(fields: object): string {
  const pair = (name: string, value: unknown): string =>
    value === undefined || value === null ? encode(name) : `${encode(name)}=${encode(value)}`;
  return Object.entries(fields)
    .flatMap(([name, values]) => [values].flat(Number.POSITIVE_INFINITY).map((value) => pair(name, value)))
    .join('&');
}

export function readForm(text: string): FormFields {
  const fields = new Map<string, (string | null)[]>();
  for (const [, key = '', value] of text.matchAll(/(?=[^&])([^&=]*)(?:=([^&]*))?/g)) {
    const values = fields.get(decode(key)) ?? [];
    values.push(value === undefined ? null : decode(value));
    fields.set(decode(key), values);
  }
  return Object.fromEntries(Array.from(fields, ([name, all]) => [name, all.length > 1 ? all : (all[0] ?? null)]));
}
