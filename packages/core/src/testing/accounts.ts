import { authenticateServerKey } from '../catalog/credentials/authenticate.ts'
import { authenticateSession } from '../identity/accounts/authenticate.ts'
import { createSetupLink } from '../identity/accounts/links.ts'
import { anonymousActor } from '../kernel/access/actor.ts'
import type { Role } from '../kernel/access/permissions.ts'
import { registry } from '../registry.ts'
import type { Run, TestPlatform } from './index.ts'

export const TEST_PASSWORD = 'a long enough password'

export const tokenOf = (link: string | undefined) => link?.split('#')[1] ?? ''

/** Real accounts. Each `run` authenticates anew, as a transport does. */
export function testAccounts({ platform, runAs }: TestPlatform) {
  const anonymous = (ip?: string) => runAs(anonymousActor(ip))
  const withSession =
    (token: string, teamId?: string): Run =>
    async (name, input) =>
      runAs(await authenticateSession(platform, token, { teamId }))(name, input)
  const withServerKey =
    (rawKey: string): Run =>
    async (name, input) =>
      runAs(await authenticateServerKey(platform, rawKey, registry[name]))(name, input)

  async function setUp(teamName = 'Test team') {
    const { user, session, team } = await anonymous()('account.setUp', {
      token: tokenOf(await createSetupLink(platform)),
      name: 'Owner',
      email: 'owner@example.com',
      password: TEST_PASSWORD,
      teamName,
    })
    return { ...user, token: session.token, teamId: team.id, run: withSession(session.token) }
  }

  let invited = 0
  async function invite(inviter: Run, role: Role = 'member') {
    const { link } = await inviter('invitation.create', { email: `${role}${++invited}@example.com`, role })
    const input = { token: tokenOf(link), name: role, password: TEST_PASSWORD }
    const { user, session, team } = await anonymous()('invitation.accept', input)
    const token = session?.token ?? ''
    return { ...user, token, teamId: team.id, run: withSession(token) }
  }

  return { anonymous, withSession, withServerKey, setUp, invite }
}

/** `OK`, or the code of the error. */
export const outcome = (call: Promise<unknown>): Promise<string> =>
  call.then(
    () => 'OK',
    (error) => error.code,
  )

/** Sorted, for calls that run at once. */
export const outcomes = async (calls: Promise<unknown>[]) => (await Promise.all(calls.map(outcome))).sort()
