import type { Random } from '../../support/random.ts'

export const DAY_MINUTES = 24 * 60

/** What one client sends in one stretch of time: requests with its key, and bad keys from its address. */
export interface Activity {
  requests: { ip: string; count: number }[]
  badKeys: string[]
}

export interface Client {
  /** Called in order of time. `minute` may have a fraction; `length` is in minutes. */
  act(minute: number, length: number): Activity
}

export type Pattern = (random: Random) => Client

/** A service on a few servers. Its minutes vary by a quarter, and once in 500 a storm of retries multiplies them. */
function service(random: Random, rateAt: (minute: number) => number): Client {
  const servers = Array.from({ length: random.whole(1, 4) }, () => random.address())
  return {
    act(minute, length) {
      const storm = random.next() < 0.002 ? random.between(1.5, 3) : 1
      const count = random.events(rateAt(minute) * length * storm * Math.exp(0.25 * random.normal()))
      const ip = servers[random.whole(0, servers.length - 1)] as string
      return { requests: count > 0 ? [{ ip, count }] : [], badKeys: [] }
    },
  }
}

/** Between 0.05 at night and 1 at noon, and a third of that at weekends. */
function workingDay(random: Random): (minute: number) => number {
  const offset = random.between(0, 7 * DAY_MINUTES)
  return (minute) => {
    const day = (minute + offset) / DAY_MINUTES
    return (0.05 + 0.95 * Math.sin(Math.PI * day) ** 4) * (day % 7 >= 5 ? 1 / 3 : 1)
  }
}

const steady: Pattern = (random) => {
  const rate = random.scale(1, 1500)
  return service(random, () => rate)
}

const dailyCycle: Pattern = (random) => {
  const peak = random.scale(5, 2000)
  const shape = workingDay(random)
  return service(random, (minute) => peak * shape(minute))
}

const nightlyBatch: Pattern = (random) => {
  const [idle, rate] = [random.scale(0.05, 10), random.scale(100, 2000)]
  const [start, duration] = [random.between(60, DAY_MINUTES - 120), random.between(3, 60)]
  const nights: { start: number; rate: number }[] = []
  return service(random, (minute) => {
    const day = Math.floor(minute / DAY_MINUTES)
    nights[day] ??= { start: start + random.between(-30, 30), rate: rate * random.scale(0.6, 1.6) }
    const since = (minute % DAY_MINUTES) - nights[day].start
    return since >= 0 && since < duration ? nights[day].rate : idle
  })
}

/** Tries the API for up to three days, then moves its traffic over in anything from ten minutes to a day. */
const newClient: Pattern = (random) => {
  const [trial, launch] = [random.scale(0.1, 5), random.between(0, 3 * DAY_MINUTES)]
  const [rate, ramp] = [random.scale(5, 1000), random.scale(10, DAY_MINUTES)]
  return service(random, (minute) => trial + rate * Math.min(1, Math.max(0, (minute - launch) / ramp)))
}

/** One key on up to three devices, which change network every 1 to 20 minutes on average while in use. */
const mobileUser: Pattern = (random) => {
  const [rate, hops] = [random.scale(2, 60), random.scale(0.05, 1)]
  const devices = Array.from({ length: random.whole(1, 3) }, () => ({ ip: random.address(), busyUntil: 0 }))
  return {
    act(minute, length) {
      const requests: Activity['requests'] = []
      for (const device of devices) {
        if (random.next() < length / 120) device.busyUntil = minute + random.scale(2, 60)
        if (minute >= device.busyUntil) continue
        requests.push({ ip: device.ip, count: 1 + random.events(rate * length) })
        for (let left = random.events(hops * length); left > 0; left--) {
          device.ip = random.address()
          requests.push({ ip: device.ip, count: 1 })
        }
      }
      return { requests, badKeys: [] }
    },
  }
}

/** An office behind one address, with up to 12 stale keys that scripts retry for ever, and mistyped ones. */
const officeNat: Pattern = (random) => {
  const [ip, peak, typosPerHour] = [random.address(), random.scale(20, 1500), random.between(0, 15)]
  const stale = Array.from({ length: random.whole(0, 12) }, () => random.fingerprint())
  const shape = workingDay(random)
  return {
    act(minute, length) {
      const busy = shape(minute) * length
      const typos = Array.from({ length: random.events((typosPerHour / 60) * busy) }, () =>
        random.fingerprint(),
      )
      const retried = stale.filter(() => random.next() < length / 3)
      return { requests: [{ ip, count: 1 + random.events(peak * busy) }], badKeys: [...retried, ...typos] }
    },
  }
}

export const ORDINARY: Record<string, Pattern> = {
  Steady: steady,
  'Daily cycle': dailyCycle,
  'Nightly batch': nightlyBatch,
  'New client': newClient,
  'Mobile users': mobileUser,
  'Office NAT': officeNat,
}
