export { encodeMultipart, type MultipartBody, type Part } from './encode';
export { partsOfForm } from './form';
