const read = (text: string): string => text;

/** Bytes stay as they are: as text, those that are not UTF-8 would be lost. */
const write = (value: unknown): string | ArrayBufferView =>
  ArrayBuffer.isView(value) ? value : (value as object).toString();

export = { read, write };
