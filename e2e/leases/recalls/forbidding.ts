import { randomUUID } from 'node:crypto'

/** Where the walk's app holds grants. The first is the one that the least input blocks. */
export const ADDRESSES = ['203.0.113.1', '10.0.0.7']

const soon = () => new Date(Date.now() + 3_600_000).toISOString()
const limits = [{ name: 'calls', limit: 5, per: 'day' }]
const file = { content: ADDRESSES.join('\n') }

/**
 * Inputs with which an operation makes the next verdict stricter, by operation and by what they do. They are laid
 * over the least input that it takes. A function may prepare its change first.
 */
export const FORBIDDING = {
  'blockList.import': { 'a blocking list': { mode: 'block', file } },
  'blockList.update': {
    'from flagging to blocking': async ({ run }) => ({
      blockListId: (await run('blockList.import', { name: 'Flagging', file })).list.id,
      mode: 'block',
    }),
  },
  'client.delete': { deletion: {} },
  'client.update': {
    suspension: { status: 'suspended' },
    'an allow-list': { ipWhitelist: ['198.51.100.0/24'] },
    'a limit': { limits },
    credits: { prepaid: true },
    'another template': async ({ run }) => ({
      templateId: (await run('template.create', { name: 'Small', rateLimitHour: 5 })).id,
    }),
    'a key of it': async ({ ids }) => ({ keys: [{ id: await ids.keyId(), enabled: false }] }),
  },
  'client.updateMany': { suspension: { status: 'suspended', dryRun: false, expectedCount: 1 } },
  'credential.revoke': { "the app's server key": {} },
  'environment.delete': { deletion: { forceDelete: true } },
  'environment.update': {
    'a shared limit': { rateLimitHour: 5 },
  },
  'fraudAlert.blockAddress': { block: {} },
  'fraudAlert.revokeKey': { revocation: {} },
  'fraudBlock.create': {
    'an address': {},
    'a key': async ({ ids }) => ({ address: undefined, keyId: await ids.keyId() }),
  },
  'fraudRules.update': {
    async 'private addresses'({ run }) {
      await run('fraudRules.update', { includePrivateAddresses: false })
      await run('blockList.import', { name: 'Blocking', mode: 'block', file: { content: '10.0.0.7' } })
      return { includePrivateAddresses: true }
    },
  },
  'holder.revoke': { revocation: {} },
  'key.import': {
    async narrowing({ run, ids }) {
      const key = `imported-${randomUUID()}`
      await run('key.import', { file: { content: `key,owner\n${key},Other` } })
      ids.key = async () => key
      return { narrow: true, file: { content: `key,owner,expires_at\n${key},Other,${soon()}` } }
    },
  },
  'key.revoke': { revocation: {} },
  'key.revokeMany': { revocation: { dryRun: false, expectedCount: 1 } },
  'key.rotate': { 'at once': { graceSeconds: 0 }, 'with a grace period': { graceSeconds: 30 } },
  'key.update': {
    disabling: { enabled: false },
    'an expiry': () => ({ expiresAt: soon() }),
    'a limit': { limits },
  },
  'portal.revokeKey': { revocation: {} },
  'portal.rotateKey': { 'at once': { graceSeconds: 0 }, 'with a grace period': { graceSeconds: 30 } },
  'project.delete': { deletion: { forceDelete: true } },
  'project.update': {
    'a shared limit': { singleEnv: { rateLimitHour: 5 } },
    'deleting an environment': { singleEnv: { delete: true, forceDelete: true } },
  },
  'signingSecret.delete': { 'with live keys': { force: true } },
  'team.delete': { deletion: { confirmName: 'Test team' } },
  'template.delete': {
    'for a smaller one': async ({ run }) => ({
      replacementTemplateId: (await run('template.create', { name: 'Small', rateLimitHour: 5 })).id,
    }),
  },
  'template.update': {
    'a lower limit': { rateLimitHour: 5 },
    'a named limit': { limits },
    credits: { monthlyCredits: 5 },
  },
}
