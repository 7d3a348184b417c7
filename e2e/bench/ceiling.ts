import { Apikee } from '@apikee/client'
import postgres from 'postgres'
import { startPlatform } from '../support/platform.ts'
import { createShop, type Shop } from '../support/shop.ts'
import type { Options } from './main.ts'
import { KEY_COUNT } from './ours.ts'
import { alternate, type Comparison, median, progress } from './report.ts'

const CALLERS = 2000
const LIST_ENTRIES = 500_000

/** The platform alone: the SDK keeps 2,000 checks waiting, with no HTTP app in front of it. */
export async function benchCeiling({ rounds, seconds }: Options): Promise<Comparison[]> {
  progress('Ceiling')
  const server = await startPlatform()
  const sql = postgres(server.postgres().url, { max: 1 })
  try {
    const plain = await createShop(server, { rateLimitHour: 1e9 }, 'Plain')
    const listed = await createShop(server, { rateLimitHour: 1e9 }, 'Listed')
    await uploadBlockList(server.url, listed)
    const contenders = { plain: await prepare(plain, seconds), listed: await prepare(listed, seconds) }
    await alternate(1, contenders)
    const rates = await alternate(rounds, contenders)

    const [size] = await sql`
      select sum(pg_total_relation_size(oid)) / (select count(*) from request_logs) as bytes
      from pg_class where relkind = 'r' and relname ~ '^request_(logs|outcomes)_'`
    progress(`The log takes ${Math.round(size?.bytes)} bytes a request.`)
    const work = `One environment, ${CALLERS.toLocaleString('en')} checks waiting, with a block list of ${LIST_ENTRIES.toLocaleString('en')}`
    return [
      {
        work,
        unit: 'checks/s',
        ours: median(rates.listed),
        against: 'no list',
        theirs: median(rates.plain),
        atLeast: 0.9,
      },
    ]
  } finally {
    await sql.end()
    await server.close()
  }
}

/** Every other address, so that no two merge. The checks come from those in between. */
function addressOf(number: number): string {
  return `11.${number >> 16}.${(number >> 8) & 255}.${number & 255}`
}

async function uploadBlockList(url: string, { serverKey }: Shop): Promise<void> {
  const body = Array.from({ length: LIST_ENTRIES }, (_, index) => addressOf(index * 2)).join('\n')
  const headers = { 'x-api-key': serverKey, 'content-type': 'text/plain' }
  const response = await fetch(`${url}/api/v1/block-list/upload?name=Large&mode=block`, {
    method: 'POST',
    headers,
    body,
  })
  if (!response.ok) throw new Error(await response.text())
}

async function prepare(shop: Shop, seconds: number): Promise<() => Promise<number>> {
  const { serverKey, projectEnv } = shop
  const customers = await shop.addClients(KEY_COUNT)
  const sdk = new Apikee({ serverKey, projectEnv, failOpen: false })
  return async () => {
    const start = performance.now()
    let done = 0
    async function call(caller: number): Promise<void> {
      const place = caller % KEY_COUNT
      const request = {
        path: '/orders/:id',
        url: '/orders/1',
        ip: addressOf(place * 998 + 1),
        userAgent: 'bench',
      }
      while (performance.now() - start < seconds * 1000) {
        const verdict = await sdk.validate(customers[place]?.key, request)
        if (!verdict.ok) throw new Error(`A check was refused: ${verdict.reason ?? verdict.code}`)
        sdk.report(verdict, { status: 200, durationMs: 1 })
        done++
      }
    }
    await Promise.all(Array.from({ length: CALLERS }, (_, caller) => call(caller)))
    await sdk.flush()
    // Includes the rollups that are still owed.
    await shop.rest('GET', '/endpoint')
    return (done * 1000) / (performance.now() - start)
  }
}
