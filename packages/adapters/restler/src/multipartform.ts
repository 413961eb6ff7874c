/** A file to upload, read from disk as it is sent. */
export class File {
  constructor(
    public path: string,
    public filename: string,
    public fileSize: number | null | undefined,
    public encoding: string,
    public contentType: string,
  ) {}
}

/** A file to upload from memory. */
export class Data {
  constructor(
    public filename: string,
    public contentType: string,
    public data: string | Uint8Array,
  ) {}
}

const BYTES = 'application/octet-stream';

export const defaultBoundary = '48940923NODERESLTER3890457293';

/** A multipart field for the file at `path`. Its size is taken from the disk, whatever `fileSize` says. */
export function file(
  path: string,
  filename?: string | null,
  fileSize?: number | null,
  encoding?: string | null,
  contentType?: string | null,
): File {
  return new File(path, filename || path.replace(/.*[/\\]/s, ''), fileSize, encoding || 'binary', contentType || BYTES);
}

/** A multipart field for a file whose content is in memory. */
export function data(filename: string, contentType: string | null | undefined, content: string | Uint8Array): Data {
  return new Data(filename, contentType || BYTES, content);
}
