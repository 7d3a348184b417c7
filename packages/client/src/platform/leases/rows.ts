import type { LoggedGrant, LogRequest, LogRows } from '@apikee/protocol/leases'
import type { Outcome, Refund, Settlement } from '@apikee/protocol/messages'

/** A request that was admitted under a grant. It holds no key. */
export interface Row {
  id: string
  at: number
  grant: LoggedGrant
  cost: number
  methodPath: string | undefined
  path: string | undefined
  userAgent: string | undefined
  status: number
  durationMs: number
}

/** A row, or what follows one. */
export interface Entry {
  row?: Row
  outcome?: Outcome
  refund?: Refund
  settlement?: Settlement
}

/** A row whose refund is `replaced` is left out with it: were both sent twice, its cost would come back twice. */
export function toLogRequest(entries: Entry[]): LogRequest {
  const following = entries.filter((entry) => !entry.row)
  const replaced = new Set(following.flatMap(({ refund }) => (refund?.replaced ? refund.id : [])))
  const withdrawn = new Set<string>()
  const grants: LoggedGrant[] = []
  const grantPlaces = new Map<number, number>()
  const texts = new Map<string, number>()
  const placeOf = (text: string | undefined): number =>
    text === undefined ? -1 : (texts.get(text) ?? texts.set(text, texts.size).size - 1)
  const rows: LogRows = {
    ids: [],
    ats: [],
    grants: [],
    costs: [],
    methodPaths: [],
    paths: [],
    userAgents: [],
    statuses: [],
    durations: [],
  }

  for (const { row } of entries) {
    if (!row) continue
    if (replaced.size > 0 && replaced.has(row.id)) {
      withdrawn.add(row.id)
      continue
    }
    if (!grantPlaces.has(row.grant.grant)) grantPlaces.set(row.grant.grant, grants.push(row.grant) - 1)
    rows.ids.push(row.id)
    rows.ats.push(row.at)
    rows.grants.push(grantPlaces.get(row.grant.grant) as number)
    rows.costs.push(row.cost)
    rows.methodPaths.push(placeOf(row.methodPath))
    rows.paths.push(placeOf(row.path))
    rows.userAgents.push(placeOf(row.userAgent))
    rows.statuses.push(row.status)
    rows.durations.push(row.durationMs)
  }
  return {
    grants,
    texts: [...texts.keys()],
    rows,
    outcomes: following.flatMap(({ outcome }) => outcome ?? []),
    refunds: following.flatMap(({ refund }) => (refund && !withdrawn.has(refund.id) ? refund : [])),
    settlements: following.flatMap(({ settlement }) => settlement ?? []),
  }
}
