/** The nodes behind each app's relay. The third app is behind a load balancer. */
export const NODES_OF_APP: number[][] = [[0], [1], [0, 1]]
export const APPS: number[] = [...NODES_OF_APP.keys()]
export const NODES: number[] = [0, 1]

/** Each client's first limit. Ordinary traffic soon reaches a small one, and never a large one. */
export const FIRST_LIMITS: Record<string, number> = {
  flooder: 100,
  small1: 30,
  small2: 60,
  large1: 1_000_000,
  large2: 1_000_000,
  dormant: 1_000_000,
}
/** A small limit is never leased. With this much more, these are leased at first and still reach their limits. */
export const ROOM_FOR_LEASES: Record<string, number> = { flooder: 1500, small1: 220, small2: 240 }
export const CLIENTS: string[] = Object.keys(FIRST_LIMITS)

const KEYS_PER_CLIENT = 12

/** A key is named after its client, as in `small1.3`. */
export const keysOf = (client: string): string[] =>
  Array.from({ length: KEYS_PER_CLIENT }, (_, index) => `${client}.${index}`)
export const clientOf = (key: string): string => key.slice(0, key.indexOf('.'))
/** Never revoked, so that every client can be served to the end. */
export const lastingKeyOf = (client: string): string => `${client}.0`

/** An app sees these only while it is cut off, so only its deny list can tell it that one is refused. */
export const isDormant = (key: string): boolean => clientOf(key) === 'dormant' || /\.(9|1\d)$/.test(key)
