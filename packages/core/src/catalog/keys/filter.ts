import { and, eq, inArray, isNull, lt, type SQL, sql } from 'drizzle-orm'
import { z } from 'zod'
import { notFound } from '../../kernel/errors.ts'
import { instantInput, text, uuid } from '../../kernel/operations/fields.ts'
import { clients } from '../clients/schema.ts'
import { type Caller, matches } from '../environments/find.ts'
import { searchInput } from '../search/fields.ts'
import { keyIsNamed, keyMatches } from '../search/matches.ts'
import { signingSecrets } from '../signing-secrets/schema.ts'
import { templates } from '../templates/schema.ts'
import { keys } from './schema.ts'
import { hasStatus, KEY_STATUSES } from './status.ts'

// A list and a bulk change share their conditions, so that the change reaches what the list shows.

export const keyName = text(200).meta({
  description: 'Part of the name; or the id, or the last 4 characters.',
})

export const keyConditions = {
  clientId: uuid.optional(),
  status: z.enum(KEY_STATUSES).optional(),
  name: keyName.optional(),
  search: searchInput.optional(),
  templateId: uuid.optional().meta({ description: 'Keys whose client has this template.' }),
  signingSecretId: uuid.optional().meta({ description: 'Keys that were signed with this secret.' }),
  expiringBefore: instantInput
    .optional()
    .meta({ description: 'Keys that are not revoked and expire before then. A list has the soonest first.' }),
}

type KeyConditions = z.output<z.ZodObject<typeof keyConditions>>

/** The template and the signing secret must be in one of `envIds`. The caller has looked up the client. */
export async function matchesKeys(
  { db, now }: Caller & { now: Date },
  envIds: string[],
  { clientId, status, name, search, templateId, signingSecretId, expiringBefore }: KeyConditions,
): Promise<SQL | undefined> {
  const named = [
    [signingSecrets, signingSecretId, 'signing secret'],
    [templates, templateId, 'template'],
  ] as const
  for (const [table, id, noun] of named) {
    if (id && (await db.$count(table, and(eq(table.id, id), inArray(table.envId, envIds)))) === 0)
      throw notFound(noun)
  }
  return and(
    matches(keys.clientId, clientId),
    matches(keys.signingSecretId, signingSecretId),
    templateId ? isOfClients(eq(clients.templateId, templateId)) : undefined,
    status && hasStatus(status, now),
    name ? keyIsNamed(name) : undefined,
    search ? keyMatches(search, envIds) : undefined,
    expiringBefore && and(isNull(keys.revokedAt), lt(keys.expiresAt, expiringBefore)),
  )
}

export function isOfClients(which: SQL): SQL {
  return sql`${keys.clientId} in (select ${clients.id} from ${clients} where ${which})`
}
