import { MINUTE_MS } from '@apikee/protocol/duration'
import type { Traffic } from '../../metering/usage/traffic.ts'
import type { ActiveList, Policy } from './policy.ts'
import type { Use } from './rules/finding.ts'
import { judgeKey, type KeyState } from './rules/key.ts'
import { OPEN_MINUTES } from './rules/velocity.ts'
import { fraudKeyStates } from './schema.ts'
import { readStates, type StateRow, writeStates } from './states.ts'
import { append, type Pass, type Suspicion } from './suspicion.ts'

/** Long enough to remember a job that runs once a month. */
const REMEMBER_MS = 35 * 24 * 60 * MINUTE_MS
const SHOWN_ADDRESSES = 5

export async function observeKeys(pass: Pass, sightings: Traffic['sightings']): Promise<Suspicion[]> {
  const { policy } = pass
  const now = pass.now.getTime()
  const thisMinute = Math.floor(now / MINUTE_MS)
  const usesByKey = new Map<string, Use[]>()
  const listedByKey = new Map<string, Use[]>()
  for (const { keyId, ip, minute, count } of sightings) {
    // A sender's clock may be ahead.
    const use = { ip, minute: Math.min(minute / MINUTE_MS, thisMinute), count }
    if (ip !== null && policy.listOf(ip)) append(listedByKey, keyId, use)
    // What a blocked address does with a key must not get the key's owner blocked.
    const isStopped = ip !== null && policy.refuses(ip, now)
    if (!isStopped && thisMinute - use.minute < OPEN_MINUTES) append(usesByKey, keyId, use)
  }
  const listed = [...listedByKey].map(([keyId, uses]) => listedSuspicion(policy, keyId, uses))
  return [...listed, ...(await judgeKeys(pass, usesByKey))]
}

async function judgeKeys(
  { tx, envId, policy, now }: Pass,
  usesByKey: Map<string, Use[]>,
): Promise<Suspicion[]> {
  const { rules } = policy
  if (usesByKey.size === 0 || (rules.velocity.mode === 'off' && rules.spread.mode === 'off')) return []
  const states = await readStates<KeyState>(tx, fraudKeyStates, envId, [...usesByKey.keys()])
  const rows: StateRow<KeyState>[] = []
  const suspicions: Suspicion[] = []
  for (const [subject, uses] of usesByKey) {
    const [state, findings] = judgeKey(states.get(subject), uses, rules, now.getTime())
    rows.push({ subject, state, expires: now.getTime() + REMEMBER_MS })
    for (const finding of findings) {
      const { mode, blockMinutes } = finding.rule === 'velocity' ? rules.velocity : rules.spread
      const addresses = busiestAddresses(uses)
      suspicions.push({ ...finding, subject, addresses, ...(mode === 'block' && { blockMinutes }) })
    }
  }
  await writeStates(tx, fraudKeyStates, envId, rows)
  return suspicions
}

function listedSuspicion(policy: Policy, subject: string, uses: Use[]): Suspicion {
  const addresses = busiestAddresses(uses)
  const { name, mode } = policy.listOf(addresses[0] as string) as ActiveList
  const outcome =
    mode === 'block' ? 'Requests from there are refused.' : 'The list only flags, and refuses nothing.'
  const evidence = `This key was used from ${addresses[0]}, which is on the block list "${name}". ${outcome}`
  return { rule: 'blockList', subject, observed: 1, evidence, addresses }
}

function busiestAddresses(uses: Use[]): string[] {
  const counts = new Map<string, number>()
  for (const { ip, count } of uses) if (ip !== null) counts.set(ip, (counts.get(ip) ?? 0) + count)
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, SHOWN_ADDRESSES)
    .map(([ip]) => ip)
}
