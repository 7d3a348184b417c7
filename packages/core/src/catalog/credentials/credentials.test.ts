import { readServerKey } from '@apikee/protocol/server-key'
import { describe, expect, test } from 'vitest'
import { outcome, outcomes } from '../../testing/accounts.ts'
import { createEnvironment, founder, node, owner, serverKey, teamId } from '../../testing/team.ts'

describe('a server key', () => {
  test('names its platform and environment, and stops when revoked', async () => {
    await createEnvironment()
    const key = await serverKey({
      name: 'App',
      scopes: ['read', 'sdk', 'read'],
      projectEnv: 'shop-production',
    })
    const { publicUrl: url, channel } = node.platform
    const shown = { id: key.id, teamId, scopes: ['read', 'sdk'], projectEnv: 'shop-production' }
    expect(readServerKey(key.rawKey)).toEqual({ ...shown, url, publicKey: channel.publicKey })
    expect(await outcome(key.run('team.get'))).toBe('OK')

    const { revokedAt } = await owner('credential.revoke', { credentialId: key.id })
    expect(await outcome(key.run('team.get'))).toBe('UNAUTHENTICATED')
    node.clock.advance(1000)
    await owner('credential.revoke', { credentialId: key.id })
    expect((await owner('credential.list')).data).toMatchObject([
      { ...shown, revokedAt, createdBy: founder.email },
    ])
    expect((await owner('credential.list', { includeRevoked: false })).pagination.total).toBe(0)
  })

  test('that is narrow or confined makes no other, and sees less of the team', async () => {
    await createEnvironment()
    const [full, writer] = [await serverKey(), await serverKey({ scopes: ['write', 'sdk'] })]
    const confined = await serverKey({ projectEnv: 'shop-production' })
    expect(await outcomes([writer.run('credential.create'), confined.run('credential.create')])).toEqual([
      'FORBIDDEN',
      'FORBIDDEN',
    ])

    expect((await full.run('team.get')).credentials.list).toHaveLength(3)
    const team = { id: teamId, name: 'Team', requireSecondFactor: false, credentials: { count: 3 } }
    expect(await writer.run('team.get')).toEqual({
      ...team,
      members: { count: 1, list: [expect.anything()] },
    })
    expect(await confined.run('team.get')).toEqual({ ...team, members: { count: 1 } })
  })

  test.each([{ scopes: [] }, { scopes: ['admin'] }, { scope: 'read' }, { project_env: 'shop-production' }])(
    'is not made from %j',
    async (input) => {
      expect(await outcome(owner('credential.create', input as never))).toBe('INVALID_INPUT')
    },
  )
})
