/** What node-redis and ioredis offer beyond the list's needs. Another client may have none of it. */
interface Extras {
  isReady?: boolean
  status?: string
  once?(event: 'ready', listener: () => void): unknown
  info?(section: string): Promise<unknown>
  configGet?(name: string): Promise<unknown>
  config?(verb: 'GET', name: string): Promise<unknown>
}

const SETTING = 'maxmemory-policy'
/** As INFO gives it, or as CONFIG GET does in a list or an object. */
const POLICY = /maxmemory[_-]policy\W+([a-z][\w-]*)/

const checked = new WeakSet<object>()
const awaited = new WeakSet<object>()

/** A command sent any sooner would fail, or would connect a lazy client and so keep the process alive. */
export function whenConnected(client: object, then: () => void): void {
  const redis = client as Extras
  if (redis?.isReady === true || redis?.status === 'ready') then()
  else if (typeof redis?.once === 'function' && !awaited.has(client)) {
    awaited.add(client)
    redis.once('ready', then)
  }
}

/** Warns, in the background, if Redis may drop revocations to make room. */
export function checkEvictionOnce(client: object): void {
  if (checked.has(client)) return
  checked.add(client)
  void readPolicy(client).then((policy) => {
    if (policy === undefined || policy === 'noeviction') return
    console.warn(
      `[apikee] This Redis has ${SETTING} ${policy}: when its memory is full it may drop a revocation, and that key passes again. Set the policy to noeviction, or give the revocation list a Redis of its own.`,
    )
  })
}

/** INFO comes first, since hosted services usually forbid CONFIG. */
async function readPolicy(redis: Extras): Promise<string | undefined> {
  const questions = [
    () => redis.info?.('memory'),
    () => (redis.configGet ? redis.configGet(SETTING) : redis.config?.('GET', SETTING)),
  ]
  for (const ask of questions) {
    try {
      const answer = await ask()
      const [, policy] = POLICY.exec(JSON.stringify(answer instanceof Map ? [...answer] : answer)) ?? []
      if (policy) return policy
    } catch {
      // Forbidden, unknown, or the connection is gone. The list works all the same.
    }
  }
  return undefined
}
