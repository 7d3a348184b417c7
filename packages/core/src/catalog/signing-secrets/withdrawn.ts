import { eq } from 'drizzle-orm'
import type { Context } from '../../kernel/operations/define.ts'
import { withdrawnSecrets } from './schema.ts'

export async function readWithdrawnSecrets(
  { db, platform }: Pick<Context, 'db' | 'platform'>,
  envId: string,
): Promise<string[]> {
  const rows = await db.select().from(withdrawnSecrets).where(eq(withdrawnSecrets.envId, envId))
  return rows.map(({ encrypted, id }) => platform.vault.decrypt(encrypted, id))
}
