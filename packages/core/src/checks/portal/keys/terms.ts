import { isDeepStrictEqual } from 'node:util'
import { hasScopes } from '@apikee/protocol/scopes'
import { and, desc, eq, isNull, not, sql } from 'drizzle-orm'
import { isKey } from '../../../catalog/keys/find.ts'
import type { KeyRequest } from '../../../catalog/keys/issue.ts'
import { counterIdOf } from '../../../catalog/keys/limits.ts'
import { type Key, keys } from '../../../catalog/keys/schema.ts'
import { isLive } from '../../../catalog/keys/status.ts'
import { PlatformError } from '../../../kernel/errors.ts'
import type { Context } from '../../../kernel/operations/define.ts'
import type { Visit } from '../sessions.ts'
import { ASK, forbid, hasUnseenMetadata, isBlocked } from './rules.ts'

// A new key must be no way round what the owner put on the client's other keys. So it is modelled on the
// keys through which the client has its scopes, or last had them: revoking those first changes nothing.

type Terms = Pick<KeyRequest, 'inherited' | 'environment' | 'expiresAt' | 'notBefore' | 'metadata'>

export async function inheritTerms(context: Context, visit: Visit, scopes: string[]): Promise<Terms> {
  const { db, now } = context
  const models = chooseModels(await readCandidates(context, visit), scopes)
  const [first] = models
  if (!first) return {}
  if (models.some((key) => isBlocked(key, now))) forbid(`New keys cannot be created for now. ${ASK}`)

  const limited = models.filter((key) => key.limits.some(({ until }) => !until || until > now.getTime()))
  if (new Set(limited.map(counterIdOf)).size > 1) throw mixedTerms()
  const [source] = limited
  const inherited = source && { limits: source.limits, counterId: counterIdOf(source) }
  // With it, a change to one's limits reaches the other.
  if (source) await db.update(keys).set({ counterId: inherited?.counterId }).where(isKey(source))

  const terms = { inherited, environment: first.environment }
  // By naming scopes, the owner lets the client have keys whatever became of its others.
  return visit.session.scopesNamed ? terms : { ...terms, ...termsOfSibling(models, first, now) }
}

/** The keys that work, the least restricted first. Then the last to have had each set of scopes, newest first. */
async function readCandidates({ db, now }: Context, { client }: Visit): Promise<Key[]> {
  const isOwn = eq(keys.clientId, client.id)
  const works = sql`(${isLive(now)} and ${keys.enabled} and ${isNull(keys.replacedBy)})`
  const working = await db
    .select()
    .from(keys)
    .where(and(isOwn, works))
    .orderBy(sql`${keys.limits} <> '[]'`, sql`${keys.expiresAt} desc nulls first`, desc(keys.ordinal))
    .for('no key update')
  const ended = await db
    .selectDistinctOn([keys.scopes])
    .from(keys)
    .where(and(isOwn, not(works)))
    .orderBy(keys.scopes, desc(keys.ordinal))
  return [...working, ...ended.sort((a, b) => b.ordinal - a.ordinal)]
}

function chooseModels(candidates: Key[], scopes: string[]): Key[] {
  const best = (wanted: string[]): Key | undefined => candidates.find((key) => hasScopes(key.scopes, wanted))
  const whole = best(scopes)
  if (whole && !whole.revokedAt && !whole.replacedBy) return [whole]
  // Where no key ever had a scope, routes that need none are still at stake.
  return [
    ...new Set(
      scopes.length > 0 ? scopes.flatMap((scope) => best([scope]) ?? best([]) ?? []) : whole ? [whole] : [],
    ),
  ]
}

function termsOfSibling(models: Key[], { metadata }: Key, now: Date): Terms {
  const times = (field: 'expiresAt' | 'notBefore'): Date[] =>
    models.flatMap((key) => key[field] ?? []).sort((a, b) => a.getTime() - b.getTime())
  const [expiresAt, notBefore] = [times('expiresAt').at(0), times('notBefore').at(-1)]
  if (models.some((key) => !key.enabled || hasUnseenMetadata(key)) || (expiresAt && expiresAt <= now)) {
    forbid(`A key with these scopes cannot be created here. ${ASK}`)
  }
  if (models.some((key) => !isDeepStrictEqual(key.metadata ?? {}, metadata ?? {}))) throw mixedTerms()
  if (expiresAt && notBefore && notBefore >= expiresAt) throw mixedTerms()
  return { expiresAt, notBefore, metadata }
}

function mixedTerms(): PlatformError {
  return new PlatformError(
    'CONFLICT',
    'These scopes come from keys with different limits or settings. Create a key for each, with fewer scopes.',
  )
}
