import type { Platform } from '../../kernel/platform/platform.ts'
import { loadPolicy } from './policy.ts'

/** Whether a normalised address is refused as `FRAUD_SUSPECTED` at that moment. It runs for every check. */
export type AddressScreen = (ip: string, now: number) => boolean

/** Called again on each node whenever the environment's revision has risen. */
export async function loadAddressScreen(platform: Platform, envId: string): Promise<AddressScreen> {
  const { refuses } = await loadPolicy(platform.urgentDb, envId, new Date(platform.clock.now()))
  return refuses
}
