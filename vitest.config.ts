import { fileURLToPath } from 'node:url'
import { defaultExclude, defineConfig, type TestUserConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('./packages', import.meta.url))

// Tests import the published packages from their source, as the type checker does.
const resolve = {
  alias: [
    // Vite would pick graphql's ES build and Node its CommonJS one, and the two refuse each other's types.
    { find: /^graphql$/, replacement: 'graphql/index.js' },
    { find: /^@apikee\/(client|secrets)$/, replacement: `${packages}/$1/src/index.ts` },
    { find: /^@apikee\/client\/(.+)$/, replacement: `${packages}/client/src/$1/index.ts` },
  ],
}

/** These mock a module or run the SDK, which watches every server in its process. */
const ISOLATED = [
  'apps/examples/**/*.test.ts',
  'apps/server/src/database/port.test.ts',
  'e2e/platform/story.test.ts',
]

const globalSetup = ['apps/server/src/testing/global-setup.ts']

// Not `extends`: a project that inherits `maxWorkers` ignores the flag of that name.
const project = (test: TestUserConfig) => ({
  resolve,
  test: { testTimeout: 60_000, hookTimeout: 120_000, ...test },
})

export default defineConfig({
  resolve,
  test: {
    // The tests spend much of their time waiting for PostgreSQL, so no core need be held back.
    maxWorkers: '100%',
    projects: [
      project({ name: 'sdk', include: ['packages/{protocol,client,secrets}/**/*.test.ts'] }),
      project({
        name: 'platform',
        globalSetup,
        include: ['packages/{core,api}/**/*.test.ts', 'apps/server/**/*.test.ts', 'e2e/**/!(*.e2e).test.ts'],
        exclude: [...defaultExclude, ...ISOLATED],
        isolate: false,
        setupFiles: ['vitest.setup.ts'],
      }),
      project({ name: 'platform-isolated', globalSetup, include: ISOLATED }),
    ],
  },
})
