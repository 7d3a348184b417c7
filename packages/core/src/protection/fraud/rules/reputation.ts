import { MINUTE_MS } from '@apikee/protocol/duration'
import { counted, type Finding } from './finding.ts'
import type { Rules } from './settings.ts'

const REMEMBERED_KEYS = 128
const FINGERPRINT_LENGTH = 10

export interface ReputationState {
  score: number
  /** When the score was that, in Unix milliseconds. */
  at: number
  /** The bad keys tried most recently, newest last. Trying one of them again costs nothing. */
  tried: string[]
}

export function judgeReputation(
  before: ReputationState | undefined,
  fingerprints: string[],
  settings: Rules['reputation'],
  now: number,
): [ReputationState, Finding?] {
  const tried = new Set(before?.tried)
  const known = tried.size
  for (const fingerprint of fingerprints) {
    const short = fingerprint.slice(0, FINGERPRINT_LENGTH)
    tried.delete(short)
    tried.add(short)
  }
  const halfLives = Math.max(0, now - (before?.at ?? now)) / (settings.halfLifeMinutes * MINUTE_MS)
  const score = (before?.score ?? 0) * 0.5 ** halfLives + tried.size - known
  const state = { score, at: now, tried: [...tried].slice(-REMEMBERED_KEYS) }
  if (tried.size === known || score <= settings.maxScore) return [state]

  const observed = Math.ceil(score)
  const evidence =
    `This address tried about ${counted(observed)} different keys that do not work, which looks like guessing. ` +
    `The rule allows a score of ${counted(settings.maxScore)}: each new bad key adds 1, and the score halves ` +
    `every ${counted(settings.halfLifeMinutes, 'minute')}.`
  return [state, { rule: 'reputation', observed, evidence }]
}

/** The time at which the score has faded to an eighth of a point. */
export function forgottenAt({ score, at }: ReputationState, settings: Rules['reputation']): number {
  return Math.round(at + (Math.log2(Math.max(score, 1)) + 3) * settings.halfLifeMinutes * MINUTE_MS)
}
