import { describe, expect, test } from 'vitest'
import { outcome, outcomes } from '../../testing/accounts.ts'
import {
  accounts,
  createEnvironment,
  founder,
  join,
  node,
  others,
  owner,
  serverKey,
  teamId,
} from '../../testing/team.ts'
import { authenticateSession } from '../accounts/authenticate.ts'

describe('members', () => {
  test('a change of role and a removal hold from the next request', async () => {
    const user = await join('viewer')
    expect(await user.run('account.get')).toMatchObject({ team: { role: 'viewer' }, permissions: ['read'] })
    expect(await outcome(user.run('credential.list'))).toBe('FORBIDDEN')
    await owner('member.update', { memberId: user.id, role: 'admin' })
    expect(await outcome(user.run('credential.list'))).toBe('OK')
    await owner('member.remove', { memberId: user.id })
    expect(await outcome(user.run('team.get'))).toBe('NOT_FOUND')
    expect((await owner('member.list')).data).toMatchObject([{ id: founder.id, role: 'owner' }])
  })

  test('an admin neither grants nor touches the owner role', async () => {
    const admin = await join('admin')
    const pending = await owner('invitation.create', { email: 'next@example.com', role: 'owner' })
    const codes = await outcomes([
      admin.run('member.update', { memberId: admin.id, role: 'owner' }),
      admin.run('member.update', { memberId: founder.id, role: 'viewer' }),
      admin.run('member.remove', { memberId: founder.id }),
      admin.run('invitation.create', { email: 'other@example.com', role: 'owner' }),
      admin.run('invitation.create', { email: pending.email, role: 'viewer' }),
      admin.run('invitation.revoke', { invitationId: pending.id }),
      admin.run('team.delete', { confirmName: 'Team' }),
    ])
    expect(codes).toEqual(Array(7).fill('FORBIDDEN'))
    await admin.run('invitation.create', { email: 'peer@example.com', role: 'admin' })
  })

  test('a server key manages members and viewers, and no admin', async () => {
    const [admin, viewer, key] = [await join('admin'), await join('viewer', others[1]), await serverKey()]
    const codes = await outcomes([
      key.run('invitation.create', { email: 'other@example.com', role: 'admin' }),
      key.run('member.update', { memberId: viewer.id, role: 'admin' }),
      key.run('member.remove', { memberId: admin.id }),
    ])
    expect(codes).toEqual(Array(3).fill('FORBIDDEN'))
    expect(await key.run('member.update', { memberId: viewer.id, role: 'member' })).toMatchObject({
      role: 'member',
    })
  })

  test('the last owner stays', async () => {
    const codes = await outcomes([
      owner('member.leave'),
      owner('member.remove', { memberId: founder.id }),
      owner('member.update', { memberId: founder.id, role: 'admin' }),
    ])
    expect(codes).toEqual(Array(3).fill('CONFLICT'))
  })

  test('of three owners who leave at once, one stays', async () => {
    const owners = [owner, (await join('owner')).run, (await join('owner', others[1])).run]
    expect(await outcomes(owners.map((run) => run('member.leave')))).toEqual(['CONFLICT', 'OK', 'OK'])
  })

  test('a request that was authenticated before its sender was removed grants nothing', async () => {
    const admin = await join('admin')
    const underWay = node.runAs(await authenticateSession(node.platform, admin.token, { teamId }))
    await owner('member.remove', { memberId: admin.id })
    expect(await outcome(underWay('credential.create'))).toBe('FORBIDDEN')
    expect(await outcome(underWay('invitation.create', { email: admin.email }))).toBe('FORBIDDEN')
  })

  test('someone who left their only team keeps their account and can start another', async () => {
    const user = await accounts.invite(owner)
    await user.run('member.leave')
    expect(await user.run('account.get')).toMatchObject({ teams: [], team: null, permissions: [] })
    await user.run('account.update', { name: 'Alone' })
    await user.run('team.create', { name: 'Own' })
    expect(await user.run('team.get')).toMatchObject({ name: 'Own' })
  })

  test("another team's ids are not found", async () => {
    const [key, invitation] = [
      await serverKey(),
      await owner('invitation.create', { email: 'x@example.com' }),
    ]
    await createEnvironment()
    const { run } = await node.createTeam()
    const codes = await outcomes([
      run('member.update', { memberId: founder.id, role: 'viewer' }),
      run('member.remove', { memberId: founder.id }),
      run('invitation.revoke', { invitationId: invitation.id }),
      run('credential.revoke', { credentialId: key.id }),
      run('credential.create', { projectEnv: 'shop-production' }),
    ])
    expect(codes).toEqual(Array(5).fill('NOT_FOUND'))
    for (const list of ['member.list', 'invitation.list', 'credential.list', 'audit.list'] as const) {
      expect((await run(list)).data).toEqual([])
    }
  })
})
