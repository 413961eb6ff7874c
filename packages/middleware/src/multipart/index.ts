export { encodeMultipart, type MultipartBody, type Part } from './encode';
