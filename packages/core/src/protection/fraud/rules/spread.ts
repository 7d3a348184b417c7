import { networkOf } from '@apikee/protocol/ip'
import { wordsOf } from '../../block-lists/range-set.ts'
import { isPrivate } from '../private-addresses.ts'
import { counted, type Finding, type Use } from './finding.ts'
import type { Rules } from './settings.ts'

/** The networks seen most recently, and when. One more than the threshold is all that a verdict needs. */
export type SpreadState = [network: string, minute: number][]

export function judgeSpread(
  before: SpreadState,
  uses: Use[],
  { spread, includePrivateAddresses }: Rules,
  minute: number,
): [SpreadState, Finding?] {
  if (spread.mode === 'off') return [[]]
  // The current minute has only begun, so it comes on top of the window's whole ones.
  const oldest = minute - spread.windowMinutes
  const lastSeen = new Map(before.filter(([, seen]) => seen >= oldest))
  for (const { ip, minute: seen } of uses) {
    if (ip === null || seen < oldest || (!includePrivateAddresses && isPrivate(wordsOf(ip)))) continue
    const network = networkOf(ip)
    lastSeen.set(network, Math.max(seen, lastSeen.get(network) ?? 0))
  }

  const networks = [...lastSeen]
  if (networks.length <= spread.maxNetworks) return [networks]
  const kept = networks.sort((a, b) => b[1] - a[1]).slice(0, spread.maxNetworks + 1)
  const evidence =
    `This key was used from at least ${counted(networks.length, 'network')} in about ` +
    `${counted(spread.windowMinutes, 'minute')}, so it may have leaked. The rule allows ${spread.maxNetworks}.`
  return [kept, { rule: 'spread', observed: networks.length, evidence }]
}
