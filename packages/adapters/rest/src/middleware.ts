export { restInterceptor } from './internal/rest-interceptor';
export { toInterceptor } from './internal/to-interceptor';
