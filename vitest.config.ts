import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('./packages', import.meta.url))

export default defineConfig({
  // Tests import the published packages from their source, as the type checker does.
  resolve: {
    alias: [
      // Vite would pick graphql's ES build and Node its CommonJS one, and the two refuse each other's types.
      { find: /^graphql$/, replacement: 'graphql/index.js' },
      { find: /^@apikee\/(client|secrets)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@apikee\/client\/(.+)$/, replacement: `${packages}/client/src/$1/index.ts` },
    ],
  },
  test: {
    // The tests spend much of their time waiting for PostgreSQL, so no core need be held back.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: 'sdk', include: ['packages/{protocol,client,secrets}/**/*.test.ts'] },
      },
      {
        extends: true,
        test: {
          name: 'platform',
          globalSetup: ['apps/server/src/testing/global-setup.ts'],
          include: [
            'packages/{core,api}/**/*.test.ts',
            'apps/{server,examples}/**/*.test.ts',
            'e2e/**/!(*.e2e).test.ts',
          ],
        },
      },
    ],
  },
})
