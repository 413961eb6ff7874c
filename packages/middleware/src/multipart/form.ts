import type { Part } from './encode';

const withCrlf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');

/** The parts of a `FormData` exactly as a browser sends them (HTML, "multipart/form-data encoding algorithm"). */
export function partsOfForm(form: FormData): Part[] {
  return Array.from(form, ([field, value]) => {
    const name = withCrlf(field);
    if (typeof value === 'string') return { name, value: withCrlf(value) };
    return { name, value, filename: value.name, type: value.type || 'application/octet-stream' };
  });
}
