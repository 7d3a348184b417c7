import { type Finding, failed, passed, skipped, warning } from '@apikee/core'

const NOTICEABLE_MS = 2000
/** A second factor's code is good for one step of this length either way. */
const HARMFUL_MS = 30_000

export function judgeClock(aheadMs: number, whose: string): Finding {
  const apart = Math.abs(aheadMs)
  if (Number.isNaN(apart)) return skipped('clock', `No time came in ${whose} answer.`)
  if (apart < NOTICEABLE_MS) return passed('clock', `This machine's agrees with ${whose}.`)
  return (apart < HARMFUL_MS ? warning : failed)(
    'clock',
    `This machine's clock is ${Math.round(apart / 1000)} seconds ${aheadMs > 0 ? 'behind' : 'ahead of'} ${whose}. ` +
      "Limits' windows, expiry and second factors go by the clock.",
    'Turn on NTP on both machines, as with: timedatectl set-ntp true',
  )
}
