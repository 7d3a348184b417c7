import { randomUUID } from 'node:crypto'
import postgres from 'postgres'
import { createTestDatabase } from './databases.ts'

export async function runSql(url: string, text: string) {
  const sql = postgres(url, { max: 1, onnotice() {} })
  return [
    ...(await sql
      .unsafe(text)
      .values()
      .finally(() => sql.end())),
  ].flat()
}

/** A database as a managed host hands it out: with a role that is no superuser, and has no rights yet. */
export async function createHostedDatabase(given?: string) {
  const adminUrl = given ?? (await createTestDatabase())
  const role = `role_${randomUUID().slice(0, 8)}`
  const url = Object.assign(new URL(adminUrl), { username: role, password: 'its-password' })
  const database = url.pathname.slice(1)
  /** `ROLE_` and `DATABASE_` stand for their names. */
  const admin = (text: string) =>
    runSql(adminUrl, text.replaceAll('ROLE_', role).replaceAll('DATABASE_', database))
  await admin(
    `create role ROLE_ login password '${url.password}'; revoke create on schema public from public`,
  )
  return { url: url.href, adminUrl, role, database, admin }
}
