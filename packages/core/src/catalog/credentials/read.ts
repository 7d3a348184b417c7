import { and, desc, eq, getTableColumns, isNotNull, type SQL } from 'drizzle-orm'
import { z } from 'zod'
import { CREDENTIAL_SCOPES } from '../../kernel/access/permissions.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { offsetOf, type PageRequest } from '../../kernel/operations/pages.ts'
import { environments } from '../environments/schema.ts'
import { credentials } from './schema.ts'

export const credentialScope = z.enum(CREDENTIAL_SCOPES)

export const credentialOutput = z
  .object({
    id: z.string(),
    teamId: z.string(),
    name: z.string(),
    keyPrefix: z.string(),
    keySuffix: z.string(),
    scopes: z.array(credentialScope),
    projectEnv: z.string().nullable().meta({ description: 'The one environment that it may reach, if any.' }),
    createdBy: z.string().nullable(),
    createdAt: instant,
    lastUsedAt: instant.nullable().meta({ description: 'To the minute.' }),
    revokedAt: instant.nullable(),
  })
  .meta({ id: 'Credential' })

export type Credential = z.input<typeof credentialOutput>

/** Live keys first, then the newest. */
export function readCredentials(
  { db, teamId }: Pick<Context, 'db' | 'teamId'>,
  filter: SQL | undefined,
  page: PageRequest,
): Promise<Credential[]> {
  const { hash: _hash, envId: _envId, ...shown } = getTableColumns(credentials)
  return db
    .select({ ...shown, projectEnv: environments.projectEnv })
    .from(credentials)
    .leftJoin(environments, eq(environments.id, credentials.envId))
    .where(and(eq(credentials.teamId, teamId), filter))
    .orderBy(isNotNull(credentials.revokedAt), desc(credentials.createdAt), credentials.id)
    .limit(page.limit)
    .offset(offsetOf(page))
}
