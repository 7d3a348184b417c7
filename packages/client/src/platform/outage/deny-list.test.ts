import { hashKey } from '@apikee/protocol/fingerprint'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { entriesOf, givePages } from '../../testing/deny-entries.ts'
import { advance, connect, eventually, log, ownKey, platform } from '../../testing/server-mode.ts'
import { DenyList } from './deny-list.ts'
import { DenyTable } from './deny-table.ts'

const HOUR = 3_600_000
const reasonsOf = (apikee, keys) => Promise.all(keys.map(async (key) => (await apikee.validate(key)).reason))

test('in an outage, keys and clients that the app has never seen are refused as the platform would', async () => {
  const [revoked, disabled, rotated, blocked, good] = Array.from({ length: 5 }, () => ownKey())
  const [suspended, reactivated] = [ownKey({ tenant: 'late' }), ownKey({ tenant: 'back' })]
  const keys = [revoked, disabled, rotated, blocked, suspended, reactivated, good]
  const first = entriesOf(
    { key: revoked, reason: 'REVOKED' },
    { key: rotated, expiresAt: Date.now() + HOUR },
    { key: blocked, blockedUntil: Date.now() + HOUR },
    { tenant: 'back', reason: 'CLIENT_INACTIVE' },
  )
  const second = entriesOf(
    { key: disabled, reason: 'DISABLED' },
    { tenant: 'late', reason: 'CLIENT_SUSPENDED' },
    { tenant: 'back' },
  )
  const given = givePages(platform, { entries: first, complete: false }, { entries: second })
  const apikee = await connect()
  await given
  await platform.stop()
  const rest = ['CLIENT_SUSPENDED', undefined, undefined]
  expect(await reasonsOf(apikee, keys)).toEqual([
    'REVOKED',
    'DISABLED',
    undefined,
    'FRAUD_SUSPECTED',
    ...rest,
  ])
  advance(HOUR)
  expect(await reasonsOf(apikee, keys)).toEqual(['REVOKED', 'DISABLED', 'EXPIRED', undefined, ...rest])
})

test('a client that the app saw suspended, and that the list has since let go, is admitted in an outage', async () => {
  platform.changes = () => ({ more: true })
  const apikee = await connect()
  platform.decide = () => ({ reason: 'CLIENT_SUSPENDED' })
  await apikee.validate(ownKey())
  let asked = 0
  platform.changes = () => ({ more: ++asked !== 2 })
  await eventually(() => expect(asked).toBeGreaterThan(2))
  await platform.stop()
  expect(await apikee.validate(ownKey())).toMatchObject({ ok: true, degraded: true })
})

test('an idle app follows changes, a withdrawn secret and the deletion of its environment', async () => {
  platform.changes = () => ({})
  const apikee = await connect()
  const signed = platform.sign()
  platform.rotate([])
  let asked = 0
  platform.changes = () => ({ deleted: true, restarted: true, more: ++asked === 1 })
  await eventually(() => expect(asked).toBe(2))
  await platform.stop()
  expect(() => apikee.verify(signed)).toThrow(/not valid for this API/)
  expect(await apikee.validate(ownKey())).toMatchObject({ status: 401, reason: 'REVOKED' })
})

test.each([{ denyList: false }, { failOpen: false }])('with %o it is not asked for', async (options) => {
  const asked = []
  platform.changes = ({ projectEnv }) => void asked.push(projectEnv)
  await connect(options)
  await connect({ projectEnv: 'control' })
  await eventually(() => expect(asked).toEqual(['control']))
  expect(log).not.toHaveBeenCalled()
})

test('a list that starts again refuses by the old one until it is whole', async () => {
  const list = new DenyList(undefined)
  const page = (key, more) => list.apply({ entries: entriesOf({ key, reason: 'REVOKED' }), ...more }, 0)
  const refused = () => ['old', 'new', 'newer'].filter((key) => list.refusalOf(key, 'acme', 0))
  await page('old', { restarted: true, complete: true })
  await page('new', { restarted: true, complete: false })
  expect(refused()).toEqual(['old', 'new'])
  await page('newer', { complete: true })
  expect(refused()).toEqual(['new', 'newer'])
})

test('past its size a list is partial, and still takes changes', async () => {
  const list = new DenyList(undefined, 2)
  const entries = entriesOf(...['a', 'b'].map((key) => ({ key, reason: 'REVOKED' })))
  await list.apply({ entries, cursor: 'next', restarted: true, complete: false }, 0)
  expect([list.nextRequest(), list.isPartial]).toEqual([{ cursor: 'next', changesOnly: true }, true])
  await list.apply({ entries: entriesOf({ key: 'c', reason: 'REVOKED' }), complete: true }, 0)
  expect([list.refusalOf('c', 'acme', 0), list.isPartial]).toEqual(['REVOKED', true])
})

test('the table agrees with a map, whatever is set and lifted', () => {
  // Two buckets, so that entries have neighbours.
  const fingerprintOf = (name) =>
    Buffer.from(`00${name % 2 ? 4 : 0}${hashKey(`${name}`).slice(0, 11)}`, 'hex')
  const steps = fc.array(fc.tuple(fc.nat(60), fc.nat(2)), { maxLength: 300, size: 'max' })
  const agrees = fc.property(steps, (changes) => {
    const [table, model] = [new DenyTable(), new Map()]
    for (const [name, code] of changes) {
      table.apply(Buffer.concat([fingerprintOf(name), Buffer.of(code)], 16), 1000)
      if (code) model.set(name, code)
      else model.delete(name)
    }
    const copy = new DenyTable()
    copy.apply(Buffer.concat([...table.pieces()]), 1000)
    for (const each of [table, copy]) {
      expect(each.size).toBe(model.size)
      for (let name = 0; name <= 60; name++) expect(each.get(fingerprintOf(name))?.[7]).toBe(model.get(name))
    }
  })
  fc.assert(agrees, { seed: 16, numRuns: 50 })
})
