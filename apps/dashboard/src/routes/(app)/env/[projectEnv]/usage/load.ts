import { api, type Outputs } from '$lib/api.ts'
import { addUnits } from '$lib/usage/units.ts'
import { type Period, spanOf } from './period.ts'

type Exported = Outputs['usage']['export']['data'][number]
type Figures = Pick<Exported, 'requests' | 'refused' | 'units' | 'overage'>
type Row = Figures & Pick<Exported, 'clientId' | 'clientName' | 'tenant' | 'deleted' | 'from' | 'to'>

export type ClientUsage = Row & { id: string }

export interface Usage {
  /** The most units first. */
  clients: ClientUsage[]
  totals: Figures
  points: Outputs['usage']['series']['points']
}

const NOTHING: Figures = { requests: 0, refused: 0, units: 0, overage: 0 }

const add = (some: Figures, more: Figures): Figures => ({
  requests: some.requests + more.requests,
  refused: some.refused + more.refused,
  units: addUnits(some.units, more.units),
  overage: some.overage + more.overage,
})

/** Reads what the export reads, so that the page and the file agree. */
export async function loadUsage(projectEnv: string, timeZone: string, period: Period): Promise<Usage> {
  const clients: ClientUsage[] = []
  let cursor: string | undefined
  do {
    const { data, nextCursor } = await ('cycle' in period
      ? api.usage.exportCycles.query({ projectEnv, cycle: period.cycle, cursor })
      : api.usage.export.query({ projectEnv, from: period.from, to: period.to, interval: 'all', cursor }))
    clients.push(...data.map((row) => ({ ...row, id: row.clientId })))
    cursor = nextCursor ?? undefined
  } while (cursor)

  clients.sort((a, b) => (b.units ?? -1) - (a.units ?? -1) || b.requests - a.requests)
  const span = 'cycle' in period ? spanOfCycles(clients) : spanOf(period, timeZone)
  const series = span && (await api.usage.series.query({ projectEnv, ...span, interval: 'day' }))
  return { clients, totals: clients.reduce(add, NOTHING), points: series?.points ?? [] }
}

function spanOfCycles(clients: ClientUsage[]): { from: string; to: string } | undefined {
  const edges = clients.flatMap(({ from, to }) => [from, to]).sort()
  const [from, to] = [edges[0], edges.at(-1)]
  return from && to ? { from, to } : undefined
}
