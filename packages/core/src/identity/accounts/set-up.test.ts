import { describe, expect, onTestFinished, test } from 'vitest'
import { createTeamCredential } from '../../catalog/credentials/create-for-team.ts'
import {
  outcome,
  outcomes,
  TEST_PASSWORD as password,
  testAccounts,
  tokenOf,
} from '../../testing/accounts.ts'
import { createTestPlatform } from '../../testing/index.ts'
import { createSetupLink } from './links.ts'

const HOUR = 3_600_000
const DAY = 24 * HOUR

describe('a new installation', () => {
  test('is set up once, by any live link, and its owner gets the teams made so far', async () => {
    const fresh = await createTestPlatform({ settings: { openSignUp: true } })
    onTestFinished(fresh.close)
    const { platform, clock } = fresh
    const { anonymous, withSession, withServerKey, invite } = testAccounts(fresh)
    const run = anonymous()
    const form = { name: 'Owner', email: 'owner@example.com', password, teamName: 'acme' }
    const setUp = (link?: string, email = form.email) =>
      run('account.setUp', { ...form, email, token: tokenOf(link) })

    const { rawKey } = await createTeamCredential(platform, { team: 'Scripts' })
    await createTeamCredential(platform, { team: 'Acme' })
    expect(await run('account.status')).toEqual({
      setUp: false,
      openSignUp: false,
      passwords: true,
      sso: null,
    })
    expect(await outcome(run('account.signUp', form))).toBe('FORBIDDEN')
    await expect(invite(withServerKey(rawKey))).rejects.toThrow('not set up yet')

    const stale = await createSetupLink(platform)
    clock.advance(DAY)
    const links = [await createSetupLink(platform), await createSetupLink(platform)]
    expect(links[0]).toMatch(/^http:\/\/127.0.0.1:3000\/setup#[0-9a-f]{64}$/)
    expect(await outcomes([setUp(stale), setUp('#wrong')])).toEqual(['NOT_FOUND', 'NOT_FOUND'])
    expect(await outcome(run('account.resetPassword', { token: tokenOf(links[0]), password }))).toBe(
      'NOT_FOUND',
    )

    const attempts = links.map((link, index) => setUp(link, `owner${index}@example.com`))
    expect(await outcomes(attempts)).toEqual(['CONFLICT', 'OK'])
    const account = await withSession((await Promise.any(attempts)).session.token)('account.get')
    expect(account.teams).toMatchObject([
      { name: 'Acme', role: 'owner' },
      { name: 'Scripts', role: 'owner' },
    ])
    expect(account.team?.name).toBe('Acme')
    expect(await createSetupLink(platform)).toBeUndefined()
    expect(await run('account.status')).toMatchObject({ setUp: true, openSignUp: true })
  })
})
