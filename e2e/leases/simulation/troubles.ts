import type { Random } from '../../support/random.ts'
import type { Host } from './host.ts'
import type { Time } from './time.ts'

export interface Victim {
  host: Host
  /** Kills its process, and starts another. */
  restart(): void
}

/** Each resolves when it is over. */
export function troublesOf(
  time: Time,
  random: Random,
  { host, restart }: Victim,
  node: Host,
): Record<string, () => Promise<void>> {
  /** Most are about as long as a session, where the mistakes are. */
  function lasting(begin: (ms: number) => void): Promise<void> {
    const ms = random.next() < 0.3 ? random.scale(20, 1500) : random.between(1500, 3500)
    begin(ms)
    return time.sleep(ms)
  }
  const cut = (which: Host) => (ms: number) => {
    which.cutUntil = time.now + ms
  }
  return {
    'app paused': () => lasting((ms) => host.pause(ms)),
    'app asleep': () => lasting((ms) => host.sleep(ms)),
    'app cut off': () => lasting(cut(host)),
    async 'renewals slow, then lost'() {
      host.renewals = { lagMs: random.between(500, 1000), areLost: false }
      await time.sleep(random.between(200, 400))
      host.renewals = { lagMs: 0, areLost: true }
      await time.sleep(2800)
      host.renewals = { lagMs: 0, areLost: false }
    },
    'app killed': async () => restart(),
    'clock jumped': async () => host.jump(random.pick([-1, 1]) * random.scale(500, 1e7)),
    'node paused': () => lasting((ms) => node.pause(ms)),
    'node down': () => lasting(cut(node)),
  }
}
