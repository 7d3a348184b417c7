import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { setupServer } from 'msw/node'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { readSamples } from '../../../e2e/support/samples.ts'
import {
  AZURE,
  awsConfig,
  awsService,
  azureCredential,
  azureService,
  VAULT,
  vaultService,
} from './testing/services.ts'

const SECRET = 'the documented secret'
const server = setupServer(
  vaultService({ 'shop/api': [{ data: { signing: SECRET } }] }),
  azureService({ 'apikee-secret': [{ value: SECRET }] }),
  awsService({
    'shop/api': [{ SecretString: JSON.stringify({ signing: SECRET }), VersionStages: ['AWSCURRENT'] }],
  }),
)

// Inside the package, where the samples' imports resolve.
const cache = fileURLToPath(new URL('../.cache', import.meta.url))
let folder: string

beforeAll(() => {
  server.listen({ onUnhandledRequest: 'error' })
  mkdirSync(cache, { recursive: true })
  folder = mkdtempSync(join(cache, 'samples-'))
  vi.stubEnv('APIKEE_SECRET', SECRET)
  vi.stubEnv('VAULT_ADDR', VAULT)
  vi.stubEnv('VAULT_TOKEN', 'hvs.fake')
  vi.stubGlobal('vaultUrl', AZURE)
  vi.stubGlobal('credential', azureCredential)
  vi.stubGlobal('awsConfig', awsConfig)
  vi.stubGlobal('findSetting', async () => ({ value: SECRET }))
})
afterAll(() => {
  server.close()
  rmSync(folder, { recursive: true })
})

const samples = ['docs/secrets.md', 'packages/secrets/README.md'].flatMap((page) => readSamples(page))

test.each(samples.map(({ headings, code }, index) => [headings.at(-1), code, index]))(
  'the sample under "%s" reads its secret',
  async (_, code, index) => {
    const file = join(folder, `${index}.ts`)
    writeFileSync(file, `${code}\nexport { secret }`)
    expect((await import(file)).secret).toBe(SECRET)
  },
)
