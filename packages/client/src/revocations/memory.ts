import type { RevocationList } from './list.ts'

const FIRST_SWEEP = 64

/** A list for one process, which a restart empties. */
export function memoryRevocations(): RevocationList {
  const expiries = new Map<string, number>()
  let sweepAt = FIRST_SWEEP
  return {
    add(keyId, expiresAt) {
      expiries.set(keyId, expiresAt?.getTime() ?? Number.POSITIVE_INFINITY)
      if (expiries.size < sweepAt) return
      const now = Date.now()
      for (const [id, expiry] of expiries) if (expiry <= now) expiries.delete(id)
      sweepAt = Math.max(FIRST_SWEEP, expiries.size * 2)
    },
    has: (keyId) => (expiries.get(keyId) ?? 0) > Date.now(),
  }
}
