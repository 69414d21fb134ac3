import { createDefaultEsmPreset } from 'ts-jest';

const shared = {
  ...createDefaultEsmPreset({ tsconfig: 'spec/tsconfig.json' }),
  roots: ['<rootDir>/spec', '<rootDir>/lib'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
};

export default {
  projects: [
    // `npm test` runs these. They need nothing but Node, and work on any system.
    { ...shared, displayName: 'quick', testMatch: ['**/*.spec.ts', '!**/*.e2e.spec.ts'] },
    // These need shells, other runtimes, compilers or git history, or take long.
    { ...shared, displayName: 'e2e', testMatch: ['**/*.e2e.spec.ts'] },
  ],
  collectCoverageFrom: ['lib/**/*.ts'],
  coverageReporters: ['text-summary', 'html'],
  // CI measures the quick specs. Code that runs only in a child process counts as not covered.
  coverageThreshold: { global: { statements: 95, branches: 91, functions: 96, lines: 96 } },
  testTimeout: 120_000,
};
