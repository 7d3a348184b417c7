import { randomInt } from 'node:crypto'
import { createServer } from 'node:net'
import { Failure } from '../failure.ts'

/**
 * A free loopback port below the range that systems hand to outgoing connections, so that none of those
 * takes it while its owner restarts. `reserved` is one that is free now, but spoken for.
 */
export async function findFreePort(reserved?: number): Promise<number> {
  for (let attempt = 0; attempt < 100; attempt++) {
    const port = randomInt(15_000, 32_000)
    if (port === reserved) continue
    const isFree = await new Promise<boolean>((resolve) => {
      const probe = createServer().on('error', () => resolve(false))
      probe.listen(port, '127.0.0.1', () => probe.close(() => resolve(true)))
    })
    if (isFree) return port
  }
  throw new Failure('Found no free port on 127.0.0.1. Check that the loopback interface is up.')
}
