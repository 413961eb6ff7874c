export { defer } from './cleanup';
export * from './clients';
export * from './servers';
export * from './waits';
