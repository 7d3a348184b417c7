import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createTestDatabase, MASTER_KEY, startCli } from '../support/platform.ts'
import { freePort } from '../support/ports.ts'
import { start, teamOf, tempFolder } from './operator.ts'

const OWNER = {
  name: 'Owner',
  email: 'owner@example.com',
  password: 'a long first password',
  teamName: 'Acme',
}

const post = ({ url }, path, body) =>
  fetch(`${url}/api/v1${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  })

const tokenOf = (link) => new URL(link).hash.slice(1)

test("commands work beside a running server and, several at once, with none, and use the server's URL", async () => {
  const server = await start()
  const create = async (team) => {
    const run = await server.cli(['credential', 'create', '--team', team, '--json'], { PORT: undefined })
    expect(run).toMatchObject({ code: 0 })
    return JSON.parse(run.stdout).rawKey
  }
  const keys = [await create('Beside')]
  expect((await post(server, '/account/set-up', { ...OWNER, token: tokenOf(server.setupLink) })).status).toBe(
    201,
  )
  await server.stop()

  keys.push(...(await Promise.all([create('One'), create('Two')])))
  const reset = await server.cli(['user', 'reset-password', OWNER.email, '--json'], { PORT: undefined })
  const { link } = JSON.parse(reset.stdout)
  expect(new URL(link).origin).toBe(server.url)
  expect(existsSync(join(server.dataDir, 'postgres/postmaster.pid'))).toBe(false)

  await server.restart()
  expect(server.setupLink).toBeUndefined()
  expect(await Promise.all(keys.map((key) => teamOf(server, key)))).toEqual(['Beside', 'One', 'Two'])
  const password = 'a long second password'
  expect((await post(server, '/account/reset-password', { token: tokenOf(link), password })).status).toBe(200)
  for (const secret of [...keys, tokenOf(link), password]) expect(server.output()).not.toContain(secret)
})

test('each kind of mistake has its message and exit code', async () => {
  const cwd = tempFolder()
  writeFileSync(join(cwd, 'notes'), 'not a backup')
  const DATABASE_URL = `postgres://apikee:hunter2@127.0.0.1:${await freePort()}/apikee`
  const external = { DATABASE_URL: await createTestDatabase(), APIKEE_MASTER_KEY: MASTER_KEY }
  for (const [args, env, code, message] of [
    [['credential', 'create'], {}, 2, '--team'],
    [['credential', 'create', '--team', 'Acme', '--scopes', 'admin'], external, 2, 'scopes'],
    [['user', 'reset-password', 'nobody@example.com'], external, 1, 'No such account'],
    [['serve', '--port', 'eighty', '--json'], {}, 2, '{"error":"PORT must be'],
    [['serve'], { DATABASE_URL }, 2, 'APIKEE_MASTER_KEY'],
    [['serve', '--port', '0'], { ...external, DATABASE_URL }, 1, 'ECONNREFUSED'],
    [['serve', '--data-dir', 'notes'], {}, 1, 'cannot be the data folder'],
    [['backup'], {}, 1, 'no Apikee database'],
    [['restore', 'notes'], {}, 2, 'needs the master key'],
    [['restore', 'notes'], { APIKEE_MASTER_KEY: MASTER_KEY }, 2, 'is not a file that "apikee backup"'],
  ]) {
    const run = await startCli(args, { cwd, env }).finished
    expect(run, args.join(' ')).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(message) })
    expect(run.stderr).not.toMatch(/hunter2|\n +at /)
  }
  expect(readdirSync(cwd)).toEqual(['notes'])
})
