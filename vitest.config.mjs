import { defineConfig } from 'vitest/config';

/** These replace modules, or watch which are loaded. All the others share theirs, which is much quicker. */
const ISOLATED = ['test/workspace/build/staging.test.ts', 'test/cli/lazy-libraries.test.ts'];

/** Only there to end a hang: speed is measured by `npm run bench`. */
const LIMITS = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    globalSetup: 'test/support/scratch-setup.ts',
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          ...LIMITS,
          name: 'shared',
          include: ['test/**/*.test.ts'],
          exclude: ISOLATED,
          isolate: false,
        },
      },
      { test: { ...LIMITS, name: 'isolated', include: ISOLATED } },
    ],
  },
});
