/** Some APIs refuse a request without one. Browsers send their own. */
export const USER_AGENT = globalThis.process?.versions?.node ? 'shallot' : undefined;
