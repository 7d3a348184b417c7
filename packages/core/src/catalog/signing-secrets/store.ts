import { randomBytes, randomUUID } from 'node:crypto'
import { desc, eq, sql } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { environments } from '../environments/schema.ts'
import { signingSecrets } from './schema.ts'

export interface SigningSecret {
  id: string
  version: number
  secret: string
  adopts: boolean
}

/** Decrypted, newest first. */
export async function readSigningSecrets(
  { db, platform }: Pick<Context, 'db' | 'platform'>,
  envId: string,
): Promise<SigningSecret[]> {
  const rows = await db
    .select()
    .from(signingSecrets)
    .where(eq(signingSecrets.envId, envId))
    .orderBy(desc(signingSecrets.version))
  return rows.map(({ id, version, adopts, encrypted }) => ({
    id,
    version,
    adopts,
    secret: platform.vault.decrypt(encrypted, id),
  }))
}

/** Answers the new secret's id. */
export async function addSigningSecret(
  { db, platform, now }: Context,
  {
    envId,
    version,
    secret = randomBytes(32).toString('base64url'),
  }: { envId: string; version: number; secret?: string },
): Promise<string> {
  const id = randomUUID()
  await db
    .insert(signingSecrets)
    .values({ id, envId, version, encrypted: platform.vault.encrypt(secret, id), createdAt: now })
  return id
}

/** Every verdict carries the version, so each SDK sees the change and asks for the secrets again. */
export async function bumpSecretsVersion(tx: Database, envId: string): Promise<void> {
  await tx
    .update(environments)
    .set({ secretsVersion: sql`${environments.secretsVersion} + 1` })
    .where(eq(environments.id, envId))
}
