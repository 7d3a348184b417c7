import type { Platform } from '../platform/platform.ts'

/** Whether a normalised address is refused as `FRAUD_SUSPECTED` at that moment. It runs for every check. */
export type AddressScreen = (ip: string, now: number) => boolean

/** Called again on each node whenever the environment's revision has risen. */
export async function loadAddressScreen(_platform: Platform, _envId: string): Promise<AddressScreen> {
  return () => false
}
