import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { stopAutovacuum } from '../../../../packages/core/src/testing/databases.ts'
import { startEmbeddedDatabase } from '../database/embedded.ts'

/** One throwaway cluster for a whole test run, unless APIKEE_TEST_POSTGRES_URL names one already. */
export default async function setup(project?: TestProject) {
  if (process.env.APIKEE_TEST_POSTGRES_URL) return
  const dataDir = await mkdtemp(join(tmpdir(), 'apikee-test-'))
  const database = await startEmbeddedDatabase({ dataDir, durable: false })
  process.env.APIKEE_TEST_POSTGRES_URL = database.url
  // End-to-end tests run long enough to need it.
  if (project?.name.startsWith('platform')) await stopAutovacuum()
  return async () => {
    delete process.env.APIKEE_TEST_POSTGRES_URL
    await database.stop()
    await rm(dataDir, { recursive: true, force: true })
  }
}
