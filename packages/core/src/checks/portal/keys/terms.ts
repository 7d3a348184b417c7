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

interface Candidates {
  /** The least restricted first. */
  working: Key[]
  /** The last to have had each set of scopes, latest first. */
  ended: Key[]
}

export async function inheritTerms(context: Context, visit: Visit, scopes: string[]): Promise<Terms> {
  const { db, now } = context
  const candidates = await readCandidates(context, visit)
  const plainest = candidates.working[0] ?? candidates.ended[0]
  if (!plainest) return {}
  const models = chooseModels(candidates, scopes, plainest)
  if (models.some((key) => isBlocked(key, now))) forbid(`New keys cannot be created for now. ${ASK}`)

  const isLimited = (key: Key): boolean => key.limits.some(({ until }) => !until || until > now.getTime())
  const limited = models.filter(isLimited)
  if (new Set(limited.map(counterIdOf)).size > 1) throw mixedTerms()
  // Routes that need no scope take any key, so no new one is freer than the plainest.
  const source = limited[0] ?? (isLimited(plainest) ? plainest : undefined)
  const inherited = source && { limits: source.limits, counterId: counterIdOf(source) }
  // With it, a change to one's limits reaches the other.
  if (source) await db.update(keys).set({ counterId: inherited?.counterId }).where(isKey(source))

  const [first = plainest] = models
  if (models.some((key) => key.environment !== first.environment)) throw mixedTerms()
  const notBefore = timesOf(models, 'notBefore').at(-1)
  const terms = { inherited, environment: first.environment, notBefore }
  // By naming scopes, the owner lets the client have keys whatever became of its others.
  return visit.session.scopesNamed ? terms : { ...terms, ...termsOfSibling(models, first, notBefore, now) }
}

async function readCandidates({ db, now }: Context, { client, session }: Visit): Promise<Candidates> {
  const isOwn = and(eq(keys.clientId, client.id), isNull(keys.replacedBy))
  const works = sql`(${isLive(now)} and ${keys.enabled})`
  const isLimited = sql`${keys.limits} <> '[]'`
  const working = await db
    .select()
    .from(keys)
    .where(and(isOwn, works))
    .orderBy(
      sql`(${keys.blockedUntil} > ${now}) is true`,
      sql`(${keys.notBefore} > ${now}) is true`,
      isLimited,
      sql`${keys.expiresAt} desc nulls first`,
      desc(keys.ordinal),
    )
    .for('no key update')

  // A key that the owner disabled is no model for one without limits.
  const counts = session.scopesNamed ? sql`(${keys.enabled} or ${isLimited})` : undefined
  const endedAt = sql`least(${keys.expiresAt}, ${keys.revokedAt}, case when not ${keys.enabled} then ${keys.updatedAt} end)`
  const ended = await db
    .selectDistinctOn([keys.scopes], { key: keys, at: endedAt.mapWith(keys.updatedAt) })
    .from(keys)
    .where(and(isOwn, not(works), counts))
    .orderBy(keys.scopes, desc(endedAt), desc(isLimited))
  return { working, ended: ended.sort((a, b) => b.at.getTime() - a.at.getTime()).map(({ key }) => key) }
}

/** One working key that has all the scopes, or else the best key for each. */
function chooseModels({ working, ended }: Candidates, scopes: string[], plainest: Key): Key[] {
  const whole = working.find((key) => hasScopes(key.scopes, scopes))
  if (whole || scopes.length === 0) return [whole ?? plainest]
  const all = [...working, ...ended]
  // `*` also gives every other key's scopes. `orders:*` may give `orders:write`: only the app knows.
  const held = new Set(all.flatMap((key) => key.scopes))
  const given = new Set([...scopes, ...[...held].filter((scope) => hasScopes(scopes, [scope], true))])
  const models = [...given].flatMap((scope) => {
    const best = (wildcards: boolean) => all.find((key) => hasScopes(key.scopes, [scope], wildcards))
    const widely = best(true) ?? plainest
    return [best(false) ?? widely, widely]
  })
  return [...new Set(models)]
}

/** Earliest first. */
function timesOf(models: Key[], field: 'expiresAt' | 'notBefore'): Date[] {
  return models.flatMap((key) => key[field] ?? []).sort((a, b) => a.getTime() - b.getTime())
}

function termsOfSibling(models: Key[], { metadata }: Key, notBefore: Date | undefined, now: Date): Terms {
  const [expiresAt] = timesOf(models, 'expiresAt')
  if (models.some((key) => !key.enabled || hasUnseenMetadata(key)) || (expiresAt && expiresAt <= now)) {
    forbid(`A key with these scopes cannot be created here. ${ASK}`)
  }
  if (models.some((key) => !isDeepStrictEqual(key.metadata ?? {}, metadata ?? {}))) throw mixedTerms()
  if (expiresAt && notBefore && notBefore >= expiresAt) throw mixedTerms()
  return { expiresAt, metadata }
}

function mixedTerms(): PlatformError {
  return new PlatformError(
    'CONFLICT',
    'These scopes come from keys with different limits or settings. Create a key for each, with fewer scopes.',
  )
}
