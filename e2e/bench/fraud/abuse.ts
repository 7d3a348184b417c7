import type { Random } from '../../support/random.ts'
import type { Client } from './ordinary.ts'

/** `peak` is the victim's busiest minute so far. */
export type Attack = (random: Random, peak: number) => Client

/** The key is in use on machines in many networks, each making 1 to 20 requests a minute. */
function leak(fewest: number, most: number): Attack {
  return (random) => {
    const machines = Array.from({ length: Math.round(random.scale(fewest, most)) }, () => ({
      ip: random.address(),
      rate: random.scale(1, 20),
    }))
    return {
      act: (_minute, length) => ({
        requests: machines
          .map(({ ip, rate }) => ({ ip, count: random.events(rate * length) }))
          .filter(({ count }) => count > 0),
        badKeys: [],
      }),
    }
  }
}

/** One machine uses the key at a multiple of its peak, or of 100 a minute if the key is quieter than that. */
function burst(least: number, most: number): Attack {
  return (random, peak) => {
    const [ip, rate] = [random.address(), Math.max(peak, 100) * random.scale(least, most)]
    return {
      act: (_minute, length) => ({ requests: [{ ip, count: random.events(rate * length) }], badKeys: [] }),
    }
  }
}

/** One address tries so many made-up keys a minute. */
function guessing(fewest: number, most: number): Attack {
  return (random) => {
    const rate = random.scale(fewest, most)
    return {
      act: (_minute, length) => ({
        requests: [],
        badKeys: Array.from({ length: random.events(rate * length) }, () => random.fingerprint()),
      }),
    }
  }
}

export const ABUSE: Record<string, Attack> = {
  'Leak, 15 to 500 networks': leak(15, 500),
  'Burst, 10 to 200 times the peak': burst(10, 200),
  'Guessing, 30 to 6,000 keys a minute': guessing(30, 6000),
}

/** Near or under the thresholds, to show where the rules stop working. */
export const QUIET_ABUSE: Record<string, Attack> = {
  'Leak, 3 to 15 networks': leak(3, 15),
  'Burst, 2 to 10 times the peak': burst(2, 10),
  'Guessing, 1 to 30 keys a minute': guessing(1, 30),
}
