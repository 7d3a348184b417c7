import { findTokens, type SplitToken, splitToken } from '../../catalog/keys/token-ids.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { perPlatform } from '../../kernel/platform/platform.ts'
import type { CheckRequest } from './prepare.ts'

interface LookUp {
  /** Undefined once the query has left. */
  waiting: SplitToken[] | undefined
  found: Promise<Set<SplitToken>>
}

/** Each environment's latest. */
const lookUpsOf = perPlatform(() => new Map<string, LookUp>())

/** The same checks, with each imported Sanctum token cut to its secret, by whose hash it is stored. */
export async function withoutTokenIds(
  platform: Platform,
  envId: string,
  checks: CheckRequest[],
): Promise<CheckRequest[]> {
  if (!checks.some(({ key }) => key?.includes('|'))) return checks
  const tokens = checks.map(({ key }) => splitToken(key))
  const found = await lookUp(
    platform,
    envId,
    tokens.filter((token) => token !== undefined),
  )
  return checks.map((check, place) => {
    const token = tokens[place]
    return token && found.has(token) ? { ...check, key: check.key?.replace(/^.*?\|/, '') } : check
  })
}

/** One query at a time for an environment, so that a flood of such keys cannot take the pool's connections. */
function lookUp(platform: Platform, envId: string, tokens: SplitToken[]): Promise<Set<SplitToken>> {
  const lookUps = lookUpsOf(platform)
  const latest = lookUps.get(envId)
  if (latest?.waiting) {
    latest.waiting.push(...tokens)
    return latest.found
  }
  const next: LookUp = {
    waiting: tokens,
    found: Promise.allSettled([latest?.found])
      .then(() => {
        next.waiting = undefined
        return findTokens(platform.urgentDb, envId, tokens)
      })
      .finally(() => lookUps.get(envId) === next && lookUps.delete(envId)),
  }
  lookUps.set(envId, next)
  return next.found
}
