// Doctor's checks of who else is there: the other hosts of the URL, and nodes of an older release.

import { sql } from 'drizzle-orm'
import type { Database } from '../database/connect.ts'
import { Probe } from '../database/primary/probe.ts'
import { type DatabaseUrl, nameOfHost } from '../database/url.ts'
import { type Finding, failed, passed, warning } from './finding.ts'

/** Whether a failover among them would work. */
export async function checkHosts(url: DatabaseUrl): Promise<Finding[]> {
  if (url.hosts.length === 1) return []
  const hosts = await Promise.all(
    url.hosts.map(async (host) => {
      const probe = new Probe(url, host)
      return { name: nameOfHost(host), ...(await probe.ask().finally(() => probe.hangUp())) }
    }),
  )
  const findings: Finding[] = []
  // One server may have two names.
  const writers = new Map(hosts.flatMap((each) => (each.role === 'writable' ? [[each.run, each.name]] : [])))
  if (writers.size > 1) {
    findings.push(
      failed(
        'hosts',
        `${[...writers.values()].join(' and ')} each take writes. A node that starts while it sees only a former primary would use it.`,
        'Stop the former primary, and make it a standby.',
      ),
    )
  }
  for (const each of hosts) {
    if ('error' in each) {
      findings.push(
        warning(
          'hosts',
          `${each.name} ${each.role === 'away' ? 'cannot be reached' : 'refuses the connection'}. If it was promoted, any host that takes writes now is a former primary, which lacks later changes.`,
          'Bring it back. Start no node until you are sure which host was the primary last.',
        ),
      )
    } else if (each.role === 'standby' && each.standby !== 'unwanted' && hosts.length === 2) {
      findings.push(
        warning(
          'hosts',
          `The standby ${each.name} has synchronous_standby_names set, so once promoted it would commit nothing.`,
          "On that host, run: ALTER SYSTEM SET synchronous_standby_names = ''; SELECT pg_reload_conf(); Set it again there once it has a standby of its own.",
        ),
      )
    }
  }
  const roles = hosts.map(({ name, role }) => `${name} is ${role === 'standby' ? 'a standby' : role}`)
  return findings.length > 0 ? findings : [passed('hosts', `${roles.join('; ')}.`)]
}

/** Says nothing unless an upgrade is half done. */
export async function checkOlderNodes(tx: Database): Promise<Finding[]> {
  const older = await tx.execute<{ format: number }>(
    sql`select format from older_nodes where seen_at > now() - interval '10 seconds'`,
  )
  return older.map(({ format }) =>
    warning(
      'nodes',
      `A server of Apikee 0.${format} is running on this database. New features wait for it, and it passes over fields that it does not know.`,
      'Upgrade or stop it.',
    ),
  )
}
