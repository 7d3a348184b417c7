import { networkOf } from '@apikee/protocol/ip'
import type { Traffic } from '../../metering/usage/traffic.ts'
import { startsPrivate } from './private-addresses.ts'
import type { Finding } from './rules/finding.ts'
import { forgottenAt, judgeReputation, type ReputationState } from './rules/reputation.ts'
import type { Rules } from './rules/settings.ts'
import { fraudAddressStates } from './schema.ts'
import { readStates, type StateRow, writeStates } from './states.ts'
import { append, type Pass, type Suspicion } from './suspicion.ts'

const PROXY_ADVICE =
  'The address is private, so it is probably your own proxy and is never blocked. ' +
  "Set trustedProxies in the SDK to see callers' real addresses."

export async function observeAddresses(pass: Pass, badKeys: Traffic['badKeys']): Promise<Suspicion[]> {
  const { tx, envId, policy } = pass
  const { reputation } = policy.rules
  const now = pass.now.getTime()
  if (reputation.mode === 'off') return []
  const triedBy = new Map<string, string[]>()
  for (const { ip, fingerprint } of badKeys) {
    // One IPv6 host can pick any address in its /64.
    if (!policy.refuses(ip, now)) append(triedBy, ip.includes(':') ? networkOf(ip) : ip, fingerprint)
  }
  if (triedBy.size === 0) return []

  const states = await readStates<ReputationState>(tx, fraudAddressStates, envId, [...triedBy.keys()])
  const rows: StateRow<ReputationState>[] = []
  const suspicions: Suspicion[] = []
  for (const [subject, fingerprints] of triedBy) {
    const [state, finding] = judgeReputation(states.get(subject), fingerprints, reputation, now)
    rows.push({ subject, state, expires: forgottenAt(state, reputation) })
    if (finding) suspicions.push(toSuspicion(finding, subject, policy.rules))
  }
  await writeStates(tx, fraudAddressStates, envId, rows)
  return suspicions
}

function toSuspicion(finding: Finding, subject: string, rules: Rules): Suspicion {
  const suspicion = { ...finding, subject, addresses: [subject] }
  if (!rules.includePrivateAddresses && startsPrivate(subject)) {
    return { ...suspicion, evidence: `${finding.evidence} ${PROXY_ADVICE}` }
  }
  const { mode, blockMinutes } = rules.reputation
  return mode === 'block' ? { ...suspicion, blockMinutes } : suspicion
}
