import { randomUUID } from 'node:crypto'
import { authenticateSession, createSetupLink } from '@apikee/core'
import type { TestServer, TestTeam } from './index.ts'

export const PASSWORD = 'a long enough password'
/** Nothing is sent there, since jobs do not run. The server needs `allowPrivateWebhooks`. */
export const WEBHOOK_URL = 'http://127.0.0.1:1/hook'

function once<Value>(make: () => Promise<Value>): () => Promise<Value> {
  let made: Promise<Value> | undefined
  return () => (made ??= make())
}

const setUps = new WeakMap<TestServer, Promise<unknown>>()

/** Nobody can be invited before the platform has its first account. */
function setUpOnce(server: TestServer) {
  const setUp = async () => {
    const token = (await createSetupLink(server.platform))?.split('#')[1]
    const owner = { token, name: 'Owner', email: 'owner@example.com', password: PASSWORD, teamName: 'First' }
    await server.rest('POST', '/account/set-up', owner)
  }
  if (!setUps.has(server)) setUps.set(server, setUp())
  return setUps.get(server)
}

/** An id for each input field that names something, made on first use. A new kind of id gets a line here. */
export type Ids = Record<string, () => Promise<string>>

/** A new team with two environments, each with one of everything. */
export async function createWorld(server: TestServer) {
  const team = await server.createTeam()
  const slug = `app${randomUUID().slice(0, 8)}`
  const project = once(() =>
    team.run('project.create', { slug, name: 'App', envs: [{ type: 'live' }, { type: 'test' }] }),
  )
  const invite = () => team.run('invitation.create', { email: `${randomUUID()}@example.com`, role: 'admin' })
  const user = once(async () => {
    await setUpOnce(server)
    const token = (await invite()).link.split('#')[1]
    return (await server.rest('POST', '/invitation/accept', { token, name: 'Admin', password: PASSWORD }))
      .body
  })
  const ofTeam: Ids = {
    teamId: async () => team.teamId,
    credentialId: once(async () => (await team.run('credential.create', {})).id),
    invitationId: once(async () => (await invite()).id),
    sessionId: once(async () => {
      const { session } = await user()
      return (await authenticateSession(server.platform, session.token)).sessionId as string
    }),
    memberId: async () => (await user()).user.id,
  }
  const environment = (type: string): Ids => ({
    ...ofTeam,
    ...environmentIds(team, () => project().then(() => `${slug}-${type}`)),
  })
  return { ...team, user, ids: environment('live'), siblingIds: environment('test') }
}

export type World = Awaited<ReturnType<typeof createWorld>>

function environmentIds(team: TestTeam, projectEnv: () => Promise<string>): Ids {
  const run = async (name, input = {}) => team.run(name, { projectEnv: await projectEnv(), ...input })
  const idOf = (name, input?) => once(async () => (await run(name, input)).id)
  const client = once(() =>
    run('client.create', { name: 'Acme', type: 'company', keys: [{ name: 'First' }] }),
  )
  const key = async () => (await client()).keys[0].rawKey
  const templateId = idOf('template.create', { name: 'Plan' })
  const webhookId = idOf('webhook.create', { url: WEBHOOK_URL })
  const secretId = once(async () => {
    const [first] = (await run('signingSecret.list')).data
    await run('signingSecret.rotate')
    return first.id
  })
  return {
    projectEnv,
    webhookId,
    deliveryId: once(async () => (await run('webhook.sendTest', { webhookId: await webhookId() })).id),
    blockId: idOf('fraudBlock.create', { address: '198.51.100.1' }),
    blockListId: once(
      async () =>
        (await run('blockList.import', { name: 'List', file: { content: '198.51.100.2' } })).list.id,
    ),
    alertId: once(async () => {
      await run('fraudRules.update', {
        includePrivateAddresses: true,
        spread: { mode: 'flag', maxNetworks: 1 },
      })
      const shared = await key()
      await run('validation.batch', {
        checks: ['192.0.2.1', '203.0.113.1'].map((ip) => ({ key: shared, ip })),
      })
      return (await run('fraudAlert.list')).data[0].id
    }),
    envId: idOf('environment.get'),
    templateId,
    defaultTemplateId: templateId,
    replacementTemplateId: idOf('template.create', { name: 'Other plan' }),
    clientId: async () => (await client()).id,
    keyId: async () => (await client()).keys[0].id,
    key,
    methodPath: once(
      async () =>
        (await run('endpoint.create', { method: 'GET', path: '/orders/:id', name: 'Order' })).method_path,
    ),
    check: once(async () => (await run('forwardAuth.check', { key: await key() })).check),
    secretId,
    signingSecretId: secretId,
    logId: once(async () => {
      await run('validation.batch', { checks: [{ key: await key() }] })
      return (await run('log.list')).data[0].id
    }),
  }
}
