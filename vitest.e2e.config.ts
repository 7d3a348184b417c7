import { defaultExclude, defineConfig, type TestUserConfig } from 'vitest/config'
import base from './vitest.config.ts'

/** These install, build or run in virtual time, so a busy neighbour cannot change their results. */
const PATIENT = [
  'e2e/operations/install.e2e.test.ts',
  'e2e/sdk/{toolchains,sveltekit,client-package,secrets-package}.e2e.test.ts',
  'e2e/leases/{simulation,recalls}/*.e2e.test.ts',
]

const project = (test: TestUserConfig) => ({
  resolve: base.resolve,
  test: { testTimeout: 120_000, hookTimeout: 180_000, ...test },
})

export default defineConfig({
  test: {
    globalSetup: ['apps/server/src/testing/global-setup.ts'],
    projects: [
      // Each file starts several processes of its own.
      project({
        name: 'e2e',
        include: ['e2e/**/*.e2e.test.ts'],
        exclude: [...defaultExclude, ...PATIENT],
        maxWorkers: 1,
        sequence: { groupOrder: 1 },
      }),
      project({
        name: 'e2e-patient',
        include: PATIENT,
        maxWorkers: 2,
        testTimeout: 300_000,
        sequence: { groupOrder: 2 },
      }),
    ],
  },
})
