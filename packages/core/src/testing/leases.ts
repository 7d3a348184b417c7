import { randomUUID } from 'node:crypto'
import { ROUTINES } from '../kernel/database/routines.ts'
import type { TestPlatform } from './index.ts'

/** Stops the database's clock for sessions, so that none lapses until `pass` says so. */
export async function holdSessions({ platform: { pool } }: TestPlatform) {
  await pool.unsafe(`
    create table ${ROUTINES}.test_clock as select 1000000::bigint as now;
    create or replace function ${ROUTINES}.lease_clock() returns bigint language sql volatile
    as 'select now from ${ROUTINES}.test_clock'`)
  return { pass: (ms: number) => pool.unsafe(`update ${ROUTINES}.test_clock set now = now + ${ms}`) }
}

let lastGrant = 1000

/** An app's side of a session, played by hand. */
export async function openSession({ run, projectEnv }) {
  const session = randomUUID()
  let serial = 0
  const renew = (fields = {}) => run('sdk.renewLeases', { projectEnv, session, serial: ++serial, ...fields })
  await renew()
  return {
    renew,
    async want(key: string, { requests = 100, cost = requests, ...rest }: Record<string, unknown> = {}) {
      const id = ++lastGrant
      const { offers } = await renew({ wants: [{ grant: id, key, requests, cost, ...rest }] })
      return { id, ip: rest.ip, ...offers[0] }
    },
    log({ id, ip, grant: { keyId, chargedAt, chargedTo } }, rows, following = {}) {
      const column = (read) => rows.map(read)
      return run('sdk.logLeased', {
        projectEnv,
        grants: [{ grant: id, keyId, chargedAt, chargedTo, ip }],
        texts: column((row) => row.path ?? '/orders'),
        rows: {
          ids: column((row) => row.id),
          ats: column(() => chargedAt),
          grants: column(() => 0),
          costs: column((row) => row.cost ?? 1),
          methodPaths: column(() => -1),
          paths: column((_, place) => place),
          userAgents: column(() => -1),
          statuses: column((row) => row.status ?? -1),
          durations: column((row) => (row.status ? 5 : -1)),
        },
        ...following,
      })
    },
  }
}
