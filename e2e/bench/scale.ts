import { createHash } from 'node:crypto'
import { DAY_MS } from '@apikee/protocol/duration'
import type { Options } from './main.ts'
import { type Ours, startOurs } from './ours.ts'
import { alternate, type Comparison, median, progress } from './report.ts'
import { LARGE, seededClientId, seedHistory } from './seed.ts'
import { perSecond } from './server-mode.ts'

const PAGE_SAMPLES = 21
const AGAINST = 'a tenth of the data'

type Page = [operation: string, input: object]

/** What the dashboard's pages ask for. */
async function pagesOf({ sql }: Ours): Promise<Record<string, Page>> {
  const [{ id: clientId }] = await sql.unsafe(`select ${seededClientId('3')} as id`)
  const month = new Date(Date.now() - 30 * DAY_MS).toISOString()
  const name = createHash('md5').update('4321').digest('hex').slice(0, 7)
  return {
    'Overview, 24 hours': ['usage.overview', {}],
    'Overview, 30 days': ['usage.overview', { from: month }],
    'Client list': ['client.list', { limit: 25, page: 50 }],
    'Client search': ['client.list', { limit: 25, name }],
    Log: ['log.list', { limit: 50 }],
    'Log of a client': ['log.list', { limit: 50, clientId }],
    'Log of an endpoint': ['log.list', { limit: 50, methodPath: 'GET:::/route19' }],
    'Log of a reason': ['log.list', { limit: 50, reason: 'RATE_LIMITED' }],
    'Log of errors': ['log.list', { limit: 50, status: 'error' }],
  }
}

async function timePage({ server, shop }: Ours, [operation, input]: Page): Promise<number> {
  const query = new URLSearchParams({ input: JSON.stringify({ projectEnv: shop.projectEnv, ...input }) })
  const start = performance.now()
  const response = await fetch(`${server.url}/trpc/${operation}?${query}`, {
    headers: { 'x-api-key': shop.serverKey },
  })
  const { result } = await response.json()
  const elapsed = performance.now() - start
  if (!(result?.data.data ?? result?.data.topClients)?.length) throw new Error(`${operation} gave no rows.`)
  return elapsed
}

export async function benchScale({ rounds, seconds }: Options): Promise<Comparison[]> {
  const [large, small] = await Promise.all([startOurs(), startOurs()])
  try {
    progress('Scale: seeding, which takes several minutes and about 12 GB')
    await Promise.all([
      seedHistory(large.sql, large.shop.templateId, LARGE.keys, LARGE.logRows),
      seedHistory(small.sql, small.shop.templateId, LARGE.keys / 10, LARGE.logRows / 10),
    ])

    progress('Scale: pages')
    const pages = await pagesOf(large)
    const overviews = await alternate(PAGE_SAMPLES, {
      month: () => timePage(large, pages['Overview, 30 days'] as Page),
      day: () => timePage(large, pages['Overview, 24 hours'] as Page),
    })
    const rows: Comparison[] = [
      {
        work: 'Overview, 30 days against 24 hours',
        unit: 'ms',
        ours: median(overviews.month),
        against: '24 hours',
        theirs: median(overviews.day),
        atMost: 1.5,
      },
    ]
    for (const [work, page] of Object.entries(pages)) {
      const times = await alternate(PAGE_SAMPLES, {
        large: () => timePage(large, page),
        small: () => timePage(small, page),
      })
      rows.push({
        work,
        unit: 'ms',
        ours: median(times.large),
        against: AGAINST,
        theirs: median(times.small),
        atMost: 1.5,
      })
    }

    progress('Scale: validation')
    for (const each of [large, small]) await each.load(64, 5)
    const loads = await alternate(rounds, {
      large: () => large.load(64, seconds),
      small: () => small.load(64, seconds),
    })
    const work = 'Validation beside 1,000,000 keys and 10,000,000 log rows'
    return [
      {
        work,
        unit: 'requests/s',
        ours: perSecond(loads.large),
        against: AGAINST,
        theirs: perSecond(loads.small),
        atLeast: 0.8,
      },
      ...rows,
    ]
  } finally {
    await Promise.all([large.close(), small.close()])
  }
}
