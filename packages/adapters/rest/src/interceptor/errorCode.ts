import interceptor = require('././../interceptor');

interface ErrorCodeConfig {
  /** The lowest status that is an error. Default: 400. */
  code?: number | undefined;
}

/** Rejects responses by their status. */
const errorCode = interceptor<ErrorCodeConfig>({
  success: (response, { code }) => (response?.status?.code >= (code || 400) ? Promise.reject(response) : response),
});

declare namespace errorCode {
  type Config = ErrorCodeConfig;
}

export = errorCode;
