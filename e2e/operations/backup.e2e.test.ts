import { existsSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createTestDatabase } from '../support/platform.ts'
import { followManual, start, teamOf, tempFolder } from './operator.ts'

test('the manual takes data through a backup, a restore and a move to an external database', async () => {
  const cwd = tempFolder()
  const { rawKey } = JSON.parse(await followManual('Set up from a script', cwd))
  const original = await start({ dataDir: join(cwd, '.apikee') })
  expect(await teamOf(original, rawKey)).toBe('Acme')

  expect(await followManual('Backup', cwd)).toContain('whole and undamaged')
  expect(statSync(join(cwd, 'today.backup')).mode & 0o777).toBe(0o600)
  expect((await original.cli(['backup', join(cwd, 'today.backup')])).stderr).toContain('--force')
  expect((await original.cli(['restore', join(cwd, 'today.backup')])).stderr).toContain('not empty')
  await original.stop()

  await followManual('Restore', cwd)
  expect(await teamOf(await start({ dataDir: join(cwd, 'restored') }), rawKey)).toBe('Acme')

  const NEW_DATABASE_URL = await createTestDatabase()
  await followManual('Move to an external database', cwd, { NEW_DATABASE_URL })
  const env = { DATABASE_URL: NEW_DATABASE_URL, APIKEE_MASTER_KEY_FILE: join(cwd, '.apikee/master.key') }
  const moved = await start({ env })
  expect(await teamOf(moved, rawKey)).toBe('Acme')
  expect(existsSync(moved.dataDir)).toBe(false)
})
