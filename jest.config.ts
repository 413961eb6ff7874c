import { readFileSync } from 'node:fs';
import type { Config } from 'jest';
import { pathsToModuleNameMapper } from 'ts-jest';

const { compilerOptions } = JSON.parse(readFileSync('tsconfig.json', 'utf8'));

const shared: Config = {
  roots: ['<rootDir>/packages', '<rootDir>/examples', '<rootDir>/testing'],
  modulePathIgnorePatterns: ['/dist/'],
  // Tests import the packages by their public names, and run on the source.
  moduleNameMapper: pathsToModuleNameMapper(compilerOptions.paths, { prefix: '<rootDir>/' }),
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'tsconfig.base.json' }] },
  setupFilesAfterEnv: ['<rootDir>/testing/setup.ts'],
};

const config: Config = {
  testTimeout: 20_000,
  // The tests mostly wait on sockets and timers.
  maxWorkers: '100%',
  projects: [
    { ...shared, displayName: 'unit', testMatch: ['**/*.test.ts', '!**/*.service.test.ts'] },
    // These need Chromium, or a server such as Redis.
    { ...shared, displayName: 'services', testMatch: ['**/*.service.test.ts'] },
  ],
};

export default config;
