import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createTestDatabase, MASTER_KEY, startCli } from '../support/platform.ts'
import { followManual, start, teamOf, tempFolder } from './operator.ts'

test('a generated master key rotates under a running server, and a crash at either step loses nothing', async () => {
  const cwd = tempFolder()
  const server = await start({ dataDir: join(cwd, '.apikee') })
  const { rawKey } = await server.createCredential('Acme')
  const keyFile = join(server.dataDir, 'master.key')
  const pending = `${keyFile}.00.pending`
  const oldKey = readFileSync(keyFile, 'utf8')

  await followManual('The master key', cwd)
  const newKey = readFileSync(keyFile, 'utf8')
  expect(newKey).not.toBe(oldKey)
  expect(await teamOf(server, rawKey)).toBe('Acme')
  await server.stop()

  // The database has the new key, and the file not yet.
  renameSync(keyFile, pending)
  writeFileSync(keyFile, oldKey)
  await server.restart()
  expect(readFileSync(keyFile, 'utf8')).toBe(newKey)

  // A further key is on disk, and the database never heard of it.
  writeFileSync(pending, 'n'.repeat(43))
  await server.restart()
  expect(readFileSync(keyFile, 'utf8')).toBe(newKey)
  expect(await teamOf(server, rawKey)).toBe('Acme')
})

test('a lost key file is reported, and no other is put in its place', async () => {
  const cwd = tempFolder()
  await followManual('Set up from a script', cwd)
  renameSync(join(cwd, '.apikee/master.key'), join(cwd, 'elsewhere'))
  const { code, stderr } = await startCli(['serve', '--port', '0'], { cwd }).finished
  expect([code, stderr]).toEqual([1, expect.stringContaining('master.key is missing')])
  expect(readdirSync(join(cwd, '.apikee')).filter((name) => name.startsWith('master'))).toEqual([])
})

test('a master key from a setting rotates, after which the old one stops start-up', async () => {
  const server = await start({ databaseUrl: await createTestDatabase() })
  const { rawKey } = await server.createCredential('Acme')
  const newKey = `not ${MASTER_KEY}`
  expect((await server.cli(['master-key', 'rotate'])).code).toBe(2)
  expect((await server.cli(['master-key', 'rotate'], { APIKEE_NEW_MASTER_KEY: newKey })).code).toBe(0)

  await expect(server.restart()).rejects.toThrow('Wrong master key')
  await server.restart({ APIKEE_MASTER_KEY: newKey })
  expect(await teamOf(server, rawKey)).toBe('Acme')
})
