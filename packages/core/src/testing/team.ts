import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, beforeEach } from 'vitest'
import { environments } from '../catalog/environments/schema.ts'
import { projects } from '../catalog/projects/schema.ts'
import type { Role } from '../kernel/access/permissions.ts'
import type { InputOf } from '../registry.ts'
import { testAccounts, tokenOf } from './accounts.ts'
import { createTestPlatform, type Run, type TestPlatform } from './index.ts'

type Accounts = ReturnType<typeof testAccounts>
type User = Awaited<ReturnType<Accounts['setUp']>>

/** Importing this file gives the tests three accounts, and each test a new team. */
export let node: TestPlatform
export let accounts: Accounts
export let founder: User
export let others: [User, User]
export let teamId: string
/** The founder, in a team that is new for each test. */
export let owner: Run

export const inviteToken = async (by: Run, email: string, role: Role = 'member') =>
  tokenOf((await by('invitation.create', { email, role })).link)
export const preview = (token: string) => accounts.anonymous()('invitation.preview', { token })

export async function join(role: Role, user = others[0]) {
  await user.run('invitation.accept', { token: await inviteToken(owner, user.email, role) })
  return { ...user, run: accounts.withSession(user.token, teamId) }
}

export async function serverKey(input: InputOf<'credential.create'> = {}) {
  const credential = await owner('credential.create', input)
  return { ...credential, run: accounts.withServerKey(credential.rawKey) }
}

export async function createEnvironment(inTeam = teamId) {
  const [projectId, id, now] = [randomUUID(), randomUUID(), new Date()]
  const common = { teamId: inTeam, createdAt: now, updatedAt: now }
  const { db } = node.platform
  await db.insert(projects).values({ ...common, id: projectId, slug: 'shop', name: 'Shop' })
  await db
    .insert(environments)
    .values({ ...common, id, projectId, type: 'production', projectEnv: 'shop-production' })
  return id
}

beforeAll(async () => {
  node = await createTestPlatform()
  node.clock.set('2027-01-01T00:00:00Z')
  accounts = testAccounts(node)
  founder = await accounts.setUp('Home')
  others = [await accounts.invite(founder.run), await accounts.invite(founder.run)]
})
beforeEach(async () => {
  teamId = (await founder.run('team.create', { name: 'Team' })).id
  owner = accounts.withSession(founder.token, teamId)
})
afterAll(() => node.close())
