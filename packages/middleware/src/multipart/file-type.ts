import { mimes } from 'mrmime';

const OFFICE = 'application/vnd.openxmlformats-officedocument';
const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument';

// mrmime is mime-db without its `vnd.` and `x-` types, which makes it a third of the size in a
// browser bundle. These are the ones among them that people often upload.
const VENDOR_TYPES: Record<string, string> = {
  '7z': 'application/x-7z-compressed',
  apk: 'application/vnd.android.package-archive',
  avi: 'video/x-msvideo',
  bz2: 'application/x-bzip2',
  docx: `${OFFICE}.wordprocessingml.document`,
  flac: 'audio/x-flac',
  ico: 'image/vnd.microsoft.icon',
  m4v: 'video/x-m4v',
  mkv: 'video/x-matroska',
  odp: `${OPEN_DOCUMENT}.presentation`,
  ods: `${OPEN_DOCUMENT}.spreadsheet`,
  odt: `${OPEN_DOCUMENT}.text`,
  ppt: 'application/vnd.ms-powerpoint',
  pptx: `${OFFICE}.presentationml.presentation`,
  psd: 'image/vnd.adobe.photoshop',
  rar: 'application/vnd.rar',
  tar: 'application/x-tar',
  xls: 'application/vnd.ms-excel',
  xlsx: `${OFFICE}.spreadsheetml.sheet`,
  xz: 'application/x-xz',
};

/** The media type that a file name's extension stands for. */
export function fileTypeOf(filename: string | undefined): string | undefined {
  const extension = /\.(\w+)$/.exec(filename ?? '')?.[1]?.toLowerCase() ?? '';
  return [mimes, VENDOR_TYPES].find((table) => Object.hasOwn(table, extension))?.[extension];
}
