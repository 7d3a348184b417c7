import { randomUUID } from 'node:crypto'
import { hashPassword } from '../identity/accounts/passwords.ts'
import { insertUser, NO_PASSWORD } from '../identity/accounts/users.ts'
import { members } from '../identity/members/schema.ts'
import type { Role } from '../kernel/access/permissions.ts'
import { TEST_PASSWORD, testAccounts } from './accounts.ts'
import type { TestPlatform } from './index.ts'
import { vouchFor } from './second-factor.ts'

let hash: Promise<string> | undefined
const sharedHash = (): Promise<string> => (hash ??= hashPassword(TEST_PASSWORD))

/** A signed-in member. Hashing is slow, so all share one hash, and one without a password needs none. */
export async function addPerson(
  node: TestPlatform,
  teamId: string,
  { role = 'member', hasPassword = false }: { role?: Role; hasPassword?: boolean } = {},
) {
  const { db, clock } = node.platform
  const now = new Date(clock.now())
  const passwordHash = hasPassword ? await sharedHash() : NO_PASSWORD
  const { id, email } = await insertUser(db, now, {
    name: role,
    email: `${randomUUID()}@example.com`,
    passwordHash,
  })
  await db.insert(members).values({ teamId, userId: id, role, joinedAt: now })
  const answer = await vouchFor(node.platform, email)
  const token = 'session' in answer ? answer.session.token : ''
  return { id, email, token, run: testAccounts(node).withSession(token) }
}
