import { describe, expect, test } from 'vitest'
import { outcome, outcomes, TEST_PASSWORD as password, tokenOf } from '../../testing/accounts.ts'
import {
  accounts,
  founder,
  inviteToken,
  join,
  node,
  others,
  owner,
  preview,
  serverKey,
  teamId,
} from '../../testing/team.ts'

describe('an invitation', () => {
  test('makes one account, however often it is used at once', async () => {
    const token = await inviteToken(owner, 'Guest@example.com', 'viewer')
    expect(await preview(token)).toMatchObject({
      teamName: 'Team',
      email: 'guest@example.com',
      invitedBy: founder.email,
    })
    const accept = () => accounts.anonymous()('invitation.accept', { token, name: 'Guest', password })
    expect((await outcomes([accept(), accept()])).filter((code) => code === 'OK')).toHaveLength(1)
    expect(await outcome(accept())).toBe('NOT_FOUND')
    expect((await owner('member.list')).data).toMatchObject([{}, { name: 'Guest', role: 'viewer' }])
    expect(await outcome(inviteToken(owner, 'guest@example.com'))).toBe('CONFLICT')
  })

  test("for an existing account needs that account's session", async () => {
    const [invited, stranger] = others
    const token = await inviteToken(owner, invited.email)
    const withPassword = { token, name: 'Other', password: 'a different password' }
    expect(await outcome(accounts.anonymous()('invitation.accept', withPassword))).toBe('CONFLICT')
    await expect(stranger.run('invitation.accept', { token })).rejects.toThrow(`sign in as ${invited.email}`)
    const accepted = await invited.run('invitation.accept', { token })
    expect([accepted.team.id, accepted.session]).toEqual([teamId, undefined])
  })

  test('ends when replaced, revoked or seven days old', async () => {
    const replaced = await inviteToken(owner, 'a@example.com')
    const current = await inviteToken(owner, 'a@example.com')
    const revoked = await owner('invitation.create', { email: 'b@example.com' })
    await owner('invitation.revoke', { invitationId: revoked.id })
    expect(await outcomes([preview(replaced), preview(tokenOf(revoked.link))])).toEqual([
      'NOT_FOUND',
      'NOT_FOUND',
    ])
    expect((await owner('invitation.list')).data).toMatchObject([{ email: 'a@example.com' }])
    node.clock.advance(7 * 86_400_000)
    expect(await outcome(preview(current))).toBe('NOT_FOUND')
    expect((await owner('invitation.list')).data).toEqual([])
  })

  test('is void once its sender could not send it again', async () => {
    const [sender, key] = [await join('owner'), await serverKey()]
    const tokens = [
      await inviteToken(sender.run, 'a@example.com', 'owner'),
      await inviteToken(sender.run, 'b@example.com', 'viewer'),
      await inviteToken(key.run, 'c@example.com'),
    ]
    const states = () => Promise.all(tokens.map((token) => outcome(preview(token))))
    await owner('member.update', { memberId: sender.id, role: 'admin' })
    expect(await states()).toEqual(['NOT_FOUND', 'OK', 'OK'])
    await sender.run('member.leave')
    expect(await states()).toEqual(['NOT_FOUND', 'NOT_FOUND', 'OK'])
    await owner('credential.revoke', { credentialId: key.id })
    expect(await states()).toEqual(['NOT_FOUND', 'NOT_FOUND', 'NOT_FOUND'])
  })
})
