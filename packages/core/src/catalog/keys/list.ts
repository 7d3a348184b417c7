import { and, eq, inArray, isNull, lt } from 'drizzle-orm'
import { z } from 'zod'
import { notFound } from '../../kernel/errors.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { instantInput, projectEnv, text, uuid } from '../../kernel/operations/fields.ts'
import { pageInput, pageOf, paginate } from '../../kernel/operations/pages.ts'
import { findClient } from '../clients/find.ts'
import { findEnvironments, matches } from '../environments/find.ts'
import { pageAcrossEnvironments } from '../environments/page.ts'
import { searchInput } from '../search/fields.ts'
import { keyIsNamed, keyMatches } from '../search/matches.ts'
import { signingSecrets } from '../signing-secrets/schema.ts'
import { selectOwnedKeys } from './find.ts'
import { describeKeys, keyOutput } from './output.ts'
import { keys } from './schema.ts'
import { hasStatus, KEY_STATUSES } from './status.ts'

const NEWEST_FIRST = { order: [keys.createdAt, keys.ordinal], direction: 'desc' } as const
const SOONEST_FIRST = { order: [keys.expiresAt, keys.ordinal], direction: 'asc' } as const

export const listKeys = defineQuery({
  name: 'key.list',
  summary: 'List keys, revoked ones too, newest first',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object({
    projectEnv: projectEnv.optional(),
    clientId: uuid.optional(),
    status: z.enum(KEY_STATUSES).optional(),
    name: text(200)
      .optional()
      .meta({ description: 'Part of the name; or the id, or the last 4 characters.' }),
    search: searchInput.optional(),
    signingSecretId: uuid.optional().meta({ description: 'Keys that were signed with this secret.' }),
    expiringBefore: instantInput
      .optional()
      .meta({ description: 'Keys that are not revoked and expire before then, soonest first.' }),
    ...pageInput,
  }),
  output: pageOf(keyOutput),
  async handler(
    context,
    { projectEnv, clientId, status, name, search, signingSecretId, expiringBefore, ...request },
  ) {
    const { db, now } = context
    const scope = clientId
      ? [(await findClient(context, { clientId, projectEnv })).environment]
      : await findEnvironments(context, projectEnv)
    const envIds = scope.map((environment) => environment.id)
    if (signingSecretId) {
      const inScope = and(eq(signingSecrets.id, signingSecretId), inArray(signingSecrets.envId, envIds))
      if ((await db.$count(signingSecrets, inScope)) === 0) throw notFound('signing secret')
    }
    const where = and(
      matches(keys.clientId, clientId),
      matches(keys.signingSecretId, signingSecretId),
      status && hasStatus(status, now),
      name ? keyIsNamed(name) : undefined,
      search ? keyMatches(search, envIds) : undefined,
      expiringBefore && and(isNull(keys.revokedAt), lt(keys.expiresAt, expiringBefore)),
    )
    const total = where
      ? await db.$count(keys, and(inArray(keys.envId, envIds), where))
      : scope.reduce((sum, environment) => sum + environment.keyCount, 0)
    const order = expiringBefore ? SOONEST_FIRST : NEWEST_FIRST
    const page = pageAcrossEnvironments({ table: keys, envIds, where, ...order }, request)
    const rows = total > 0 ? await selectOwnedKeys(db, page.where, page.orderBy) : []
    return { data: await describeKeys(context, rows), pagination: paginate(total, request) }
  },
})
