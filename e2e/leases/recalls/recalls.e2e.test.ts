import { randomUUID } from 'node:crypto'
import { afterAll, expect, test } from 'vitest'
import { startTestServer } from '../../../packages/api/src/testing/index.ts'
import { buildInput, placesOf } from '../../../packages/api/src/testing/inputs.ts'
import { createWorld, PASSWORD } from '../../../packages/api/src/testing/world.ts'
import {
  anonymousActor,
  authenticateCustomer,
  authenticateServerKey,
  authenticateSession,
  createPasswordResetLink,
  createSetupLink,
  execute,
  operations,
  portalOperations,
  registry,
} from '../../../packages/core/src/index.ts'
import { holdSessions, openSession } from '../../../packages/core/src/testing/leases.ts'
import { appCode, enrol, vouchFor } from '../../../packages/core/src/testing/second-factor.ts'
import { ADDRESSES, FORBIDDING } from './forbidding.ts'

// Every mutation of both registries is called while an app holds grants. Either it waits until the app has given
// back each grant that would now be judged more strictly, or it is listed here and changes nothing of a verdict.
// Core's `triggers.test.ts` shows that a change to any column is noticed, whatever input makes it.

const NEVER_WAITING =
  `account.completeSignIn account.resetPassword account.setUp account.signIn account.signUp
  forwardAuth.check invitation.accept portal.open sdk.logLeased sdk.renewLeases validation.batch validation.settle validation.single`.split(
    /\s+/,
  )
const JUDGED_BY = 'environments templates clients keys credentials block_lists fraud_blocks fraud_settings'

/** Time stands still, so a call that waits for the app looks again and again. */
let onLook = () => {}
const server = await startTestServer({
  settings: { allowPrivateWebhooks: true, openSignUp: true },
  timer: { now: () => 0, sleep: async (ms) => (ms < 100 ? onLook() : new Promise(() => {})) },
})
afterAll(server.close)
const { platform } = server
const sessions = await holdSessions(server)
const mutations = [...operations, ...portalOperations].filter(({ kind }) => kind === 'mutation')
const named = (name: string) => mutations.find((each) => each.name === name)
const tokenOf = (link: string) => link.split('#')[1]

/** A team with a limited client, and all that the operation needs. */
async function setUp(operation, fields = {}) {
  const world = await createWorld(server)
  const projectEnv = await world.ids.projectEnv()
  const run = (name, input = {}) => world.run(name, { projectEnv, ...input })
  const appKey = await run('credential.create', { scopes: ['sdk'] })
  const [clientId, templateId] = await Promise.all(['clientId', 'templateId'].map((id) => world.ids[id]()))
  await run('template.update', { templateId, rateLimitHour: 100_000 })
  await run('client.update', { clientId, templateId })
  await run('fraudRules.update', { includePrivateAddresses: true })

  const { name, permission } = operation
  const portalToken = async () =>
    tokenOf((await run('client.portalLink', { clientId, manageKeys: true })).url)
  const email = async () => (await world.user()).user.email
  const invite = () => world.run('invitation.create', { email: `${randomUUID()}@example.com`, role: 'admin' })
  const asUser = async () =>
    server.runAs(await authenticateSession(platform, (await world.user()).session.token))
  const recoveryCode = async () => (await enrol(platform, await asUser())).recoveryCodes[0]
  const ids = {
    ...world.ids,
    credentialId: async () => appKey.id,
    ...{
      'account.completeSignIn': {
        token: async () => {
          const code = await recoveryCode()
          ids.code = async () => code
          return (await vouchFor(platform, await email())).challenge
        },
      },
      'secondFactor.confirm': {
        async code() {
          const { secret } = await (await asUser())('secondFactor.enrol', { currentPassword: PASSWORD })
          return appCode(secret, platform.clock.now())
        },
      },
      'account.setUp': { token: async () => tokenOf(await createSetupLink(platform)) },
      'account.signIn': { email },
      'account.resetPassword': {
        token: async () => tokenOf(await createPasswordResetLink(platform, await email())),
      },
      'invitation.accept': { token: async () => tokenOf((await invite()).link) },
      'portal.open': { token: portalToken },
    }[name],
  }
  let actor = permission === 'public' ? anonymousActor() : world.actor
  if (permission === 'account') {
    actor = await authenticateSession(platform, (await world.user()).session.token)
  } else if (permission === 'portal') {
    const { session } = await execute({ platform, actor }, named('portal.open'), {
      token: await portalToken(),
    })
    actor = await authenticateCustomer(platform, session.token)
  }
  const wanted = placesOf(operation).some(({ path }) => `${path}` === 'projectEnv') ? [['projectEnv']] : []
  const input = {
    ...(name === 'invitation.accept' && { name: 'New', password: PASSWORD }),
    ...(/^secondFactor\.(disable|renew)/.test(name) && { code: await recoveryCode() }),
    ...(await buildInput(operation, ids, wanted)),
    ...(typeof fields === 'function' ? await fields({ run, ids }) : fields),
  }
  const app = { run: server.runAs(await authenticateServerKey(platform, appKey.rawKey)), projectEnv }
  return { actor, input, app, key: await ids.key(), clientId }
}

/** What the platform grants now, less what has been used. */
async function askFor(session, key: string, ip: string) {
  const { id, patterns, grant } = await session.want(key, { ip, requests: 2 })
  const { expiresAt, quota, limits = [quota] } = grant?.verdict ?? {}
  const terms = grant && [patterns, expiresAt, limits.map((each) => [each?.name, each?.limit, each?.resetAt])]
  return { id, ip, terms: JSON.stringify(terms) }
}

/** Gives the addresses that are judged otherwise afterwards, and those of them whose grant outlived the call. */
async function play(operation, { actor, input, app, key }, meanwhile = async () => {}) {
  const session = await openSession(app)
  let held = []
  for (const ip of ADDRESSES) held.push(await askFor(session, key, ip))
  const before = held
  expect(before.map(({ terms }) => terms)).not.toContain(undefined)
  await meanwhile()

  // The app confirms only once the call has looked twice and still waits.
  let looks = 0
  onLook = async () => {
    if (++looks < 3) return
    const { live, recalled } = await session.renew().catch(() => ({}))
    if (live) await session.renew({ returns: recalled.map((grant) => ({ grant, requests: 0, units: 0 })) })
    else await sessions.pass(2001)
    held = held.filter(({ id }) => live && !recalled.includes(id))
  }
  await execute({ platform, actor }, operation, input)
  const kept = held
  onLook = () => {}

  const changed = []
  for (const { ip, terms } of before) {
    const fresh = await openSession(app).then(
      (next) => askFor(next, key, ip),
      (error) => (['UNAUTHENTICATED', 'NOT_FOUND'].includes(error.code) ? {} : Promise.reject(error)),
    )
    if (fresh.terms !== terms) changed.push(ip)
  }
  await sessions.pass(2001)
  return { changed, outlived: changed.filter((ip) => kept.some((each) => each.ip === ip)) }
}

/** As if the handler had done it. */
const shutOut = (clientId: string) => () =>
  platform.pool`update clients set ip_ranges = '{198.51.100.0/24}' where id = ${clientId}`

async function readJudgedBy() {
  const tables = JUDGED_BY.split(' ').map(
    (table) => `select to_jsonb(${table}) - 'last_used_at' as row from ${table}`,
  )
  return (
    await platform.pool.unsafe(
      `select md5(string_agg(row::text, '' order by row)) from (${tables.join(' union all ')}) as rows`,
    )
  )[0]
}

test('the lists name only mutations that exist', () => {
  expect([...NEVER_WAITING, ...Object.keys(FORBIDDING)].filter((name) => !named(name))).toEqual([])
})

// `account.setUp` needs a platform without accounts.
test.each(NEVER_WAITING.toSorted((_, b) => (b === 'account.setUp' ? 1 : -1)))(
  '%s changes nothing that a verdict rests on',
  async (name) => {
    const stage = await setUp(named(name))
    let before: unknown
    const { changed } = await play(named(name), stage, async () => {
      before = await readJudgedBy()
    })
    expect([changed, await readJudgedBy()]).toEqual([[], before])
  },
)

const cases = Object.entries(FORBIDDING).flatMap(([name, inputs]) =>
  Object.entries(inputs).map(([what, fields]) => [name, what, fields]),
)
test.each(cases)('%s (%s) returns only when the app has confirmed', async (name, _, fields) => {
  const { changed, outlived } = await play(named(name), await setUp(named(name), fields))
  expect(changed, 'This input forbids nothing').not.toEqual([])
  expect(outlived).toEqual([])
})

const others = mutations.filter(({ name }) => !NEVER_WAITING.includes(name) && !(name in FORBIDDING))
test.each(others)('$name would wait for the app, should it ever forbid something', async (operation) => {
  const stage = await setUp(operation)
  expect(await play(operation, stage, shutOut(stage.clientId))).toEqual({ changed: ADDRESSES, outlived: [] })
})

test('the walk fails an operation that the executor does not wait for', async () => {
  const revoke = registry['key.revoke']
  const { outlived } = await play({ ...revoke, groupCommit: true }, await setUp(revoke))
  expect(outlived).toEqual(ADDRESSES)
})

test('the walk fails a change that no trigger notes', async () => {
  const stage = await setUp(registry['client.update'], { status: 'suspended' })
  await platform.pool`alter table clients disable trigger clients_changed_for_leases`
  const { outlived } = await play(registry['client.update'], stage).finally(
    () => platform.pool`alter table clients enable trigger clients_changed_for_leases`,
  )
  expect(outlived).toEqual(ADDRESSES)
})
