import { lookup, Resolver } from 'node:dns/promises'

/** A host name's addresses. */
export type Resolve = (hostname: string) => Promise<string[]>

/** Knows the hosts file and search domains, which private names need. */
export const resolveLikeTheSystem: Resolve = async (hostname) =>
  (await lookup(hostname, { all: true })).map(({ address }) => address)

/**
 * Asks DNS directly. The system's look-up runs on a few shared threads, so one receiver's silent name
 * server would hold up every other look-up of the process.
 */
export function resolveByDns(resolver = new Resolver({ timeout: 2000, tries: 2 })): Resolve {
  return async (hostname) => {
    const answers = await Promise.allSettled([resolver.resolve4(hostname), resolver.resolve6(hostname)])
    return answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []))
  }
}
