import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { issueServerKey, readServerKey } from '@apikee/protocol/server-key'
import { beforeEach, expect, test } from 'vitest'
import { entriesOf, givePages } from '../../testing/deny-entries.ts'
import {
  advance,
  connect,
  create,
  errors,
  eventually,
  log,
  many,
  ownKey,
  platform,
  UNAVAILABLE,
} from '../../testing/server-mode.ts'

let stateDir: string
beforeEach(() => {
  stateDir = mkdtempSync(join(tmpdir(), 'apikee-state-'))
  return () => rmSync(stateDir, { recursive: true, force: true })
})

const files = (prefix = '') =>
  readdirSync(stateDir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.startsWith(prefix))
    .map((entry) => join(entry.parentPath, entry.name))

const idsOf = (list) => new Set(platform.sent(list).map(({ id }) => id))

/** An app that has learnt of two revocations, one from the whole list and one as a change, and has ended. */
async function runOnce() {
  const keys = [platform.sign(), platform.sign(), platform.sign()]
  const pages = keys.slice(0, 2).map((key) => ({ entries: entriesOf({ key, reason: 'REVOKED' }) }))
  const given = givePages(platform, ...pages)
  const apikee = await connect({ stateDir })
  await given
  await apikee.close()
  await platform.stop()
  return keys
}

test('an app that starts in an outage carries on, from files that are private and unreadable', async () => {
  const keys = await runOnce()
  const apikee = await connect({ stateDir })
  const verdicts = await many(3, (index) => apikee.validate(keys[index]))
  expect(verdicts).toMatchObject([{ reason: 'REVOKED' }, { reason: 'REVOKED' }, { ok: true, degraded: true }])
  expect(await create().validate(keys[2])).toMatchObject(UNAVAILABLE)

  expect(files('usage')).toHaveLength(1)
  for (const file of files()) {
    expect(statSync(file).mode & 0o777).toBe(0o600)
    const text = readFileSync(file, 'latin1')
    const decoded = Buffer.from(text, 'base64').toString('latin1')
    for (const secret of [platform.secrets[0], keys[2]]) expect(text + decoded).not.toContain(secret)
  }
})

test('the usage of processes that ended is sent by those that share their folder', async () => {
  await platform.stop()
  const key = ownKey()
  for (const apikee of [create({ stateDir }), create({ stateDir })]) {
    for (const verdict of await many(400, () => apikee.validate(key)))
      apikee.report(verdict, { status: 200, durationMs: 1 })
    await apikee.close()
  }
  expect(errors.map(({ code }) => code)).not.toContain('USAGE_DROPPED')
  await platform.restart()
  advance(4000)
  await Promise.all([connect({ stateDir }), connect({ stateDir })])
  await eventually(() => expect(files('usage')).toEqual([]))
  expect(idsOf('checks').size).toBe(800)
  expect(idsOf('outcomes')).toEqual(idsOf('checks'))
})

test('a damaged file costs only what was in it, and a damaged line only itself', async () => {
  const keys = await runOnce()
  const damage = (file) => {
    const bytes = readFileSync(file)
    bytes[40] = bytes[40] === 65 ? 66 : 65
    writeFileSync(file, bytes)
  }
  damage(files('denied-recent')[0])
  const apikee = await connect({ stateDir })
  expect((await many(3, (index) => apikee.validate(keys[index]))).map(({ ok }) => ok)).toEqual([
    false,
    true,
    true,
  ])
  expect(errors[0]).toMatchObject({ code: 'STATE_FAILED', message: expect.stringContaining('denied-recent') })

  damage(files('usage')[0])
  await platform.restart()
  await apikee.flush()
  expect([idsOf('checks').size, files('usage')]).toEqual([1, []])
  expect(errors.at(-1)).toMatchObject({ code: 'USAGE_DROPPED', message: expect.stringMatching(/: 1\.$/) })
})

test('a restart does not hand out again what any process of the folder knew to be spent', async () => {
  const quota = { limit: 10, remaining: 3, window: 'day', resetAt: Date.now() + 3_600_000 }
  platform.decide = () => ({ success: true, quota })
  const [one, other] = [await connect({ stateDir }), await connect({ stateDir })]
  const [both, onlyOther] = [ownKey(), ownKey({ tenant: 'globex' })]
  for (const [apikee, key] of [
    [one, both],
    [other, both],
    [other, onlyOther],
  ])
    await apikee.validate(key)
  await platform.stop()
  for (const apikee of [other, other, one]) await apikee.validate(both)
  for (const apikee of [other, one]) await apikee.close()
  const next = create({ stateDir })
  const admitted = async (key) => (await many(9, () => next.validate(key))).filter(({ ok }) => ok).length
  expect([await admitted(both), await admitted(onlyOther)]).toEqual([1, 3])
})

test('an app that starts on old state says how old it is, and failOpenFor counts from then', async () => {
  await runOnce()
  advance(60_000)
  expect(await create({ stateDir, failOpenFor: '1m' }).validate(ownKey())).toMatchObject(UNAVAILABLE)
  expect(log).toHaveBeenCalledWith(expect.stringMatching(/knows, which is from \d{4}-/))
  expect((await create({ stateDir, failOpenFor: '1h' }).validate(ownKey())).ok).toBe(true)
})

test('usage that was kept under a revoked server key is sent by an app that is given both', async () => {
  await platform.stop()
  await create({ stateDir }).validate(ownKey())
  await platform.restart()
  const formerServerKey = platform.options.serverKey
  const { rawKey: serverKey } = issueServerKey(readServerKey(formerServerKey), 'another secret')
  platform.intercept = ({ body }, _, reply) =>
    body.serverKey !== serverKey && reply({ code: 'UNAUTHENTICATED', status: 401, error: 'Revoked.' }, 401)
  await create({ stateDir, serverKey, formerServerKey }).flush()
  const booked = platform.calls.filter(({ body }) => body.serverKey === serverKey && body.checks?.length)
  expect([booked.length, files('usage')]).toEqual([1, []])
})

test('failOpenFor counts from the start of the outage, not of the process', async () => {
  await platform.stop()
  const options = { stateDir, failOpenFor: '1m' }
  expect((await create(options).validate(ownKey())).ok).toBe(true)
  advance(60_000)
  expect(await create(options).validate(ownKey())).toMatchObject(UNAVAILABLE)
})

test('a folder that cannot be made stops the start, and one that fails later leaves the usage in memory', async () => {
  const file = join(stateDir, 'file')
  writeFileSync(file, '')
  expect(() => create({ stateDir: file })).toThrow(/stateDir.*must be a folder.*ENOTDIR/)
  expect(() => create({ stateDir: '~/state' })).toThrow(/whole path/)

  const apikee = await connect({ stateDir })
  await platform.stop()
  rmSync(stateDir, { recursive: true })
  writeFileSync(stateDir, '')
  expect((await apikee.validate(ownKey())).ok).toBe(true)
  expect(errors.map(({ code }) => code)).toContain('STATE_FAILED')
  await platform.restart()
  await apikee.flush()
  expect(idsOf('checks').size).toBe(1)
})

test('usage that was kept under other settings is pointed out, and left alone', async () => {
  await platform.stop()
  await create({ stateDir, projectEnv: 'misspelt' }).validate(ownKey())
  create({ stateDir })
  expect(errors.at(-1).message).toMatch(/unsent usage, kept under another server key or projectEnv/)
  expect(files('usage')).toHaveLength(1)
})
