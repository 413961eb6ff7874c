export { restInterceptor } from './bridge/rest-interceptor';
export { toInterceptor } from './bridge/to-interceptor';
