import type { AxiosStatic, InternalAxiosRequestConfig } from 'axios';

const LOADERS = [async () => require('axios'), async () => (await import('axios')).default];

/** Whether `config` comes from this build of axios. */
export const isFrom = (axios: AxiosStatic, config: InternalAxiosRequestConfig): boolean =>
  config.headers instanceof axios.AxiosHeaders;

/**
 * The build of axios that made `config`, if it can be reached from here. A program that imports the
 * adapter may hand it to a library that requires axios, and that expects errors of its own classes.
 */
export async function findBuild(config: InternalAxiosRequestConfig): Promise<AxiosStatic | undefined> {
  for (const load of LOADERS) {
    // Jest allows no import(), and some bundles no require().
    const axios = await load().catch(() => undefined);
    if (axios && isFrom(axios, config)) return axios;
  }
  return undefined;
}
