import { failureCode, NO_PRIMARY } from '../failures.ts'
import { nameOfHost } from '../url.ts'
import type { Finding, Server } from './probe.ts'

export type Choice = { chosen: Finding; error?: undefined } | { chosen?: undefined; error: Error }

type Answered = Finding & Server

/** The only host is used unless it is away or a standby. Whatever else is wrong, queries will meet themselves. */
export function chooseOnly(finding: Finding): Choice {
  if (finding.role === 'away') return { error: finding.error }
  return finding.role === 'standby' ? { error: noPrimary([describe(finding)]) } : { chosen: finding }
}

/**
 * A host that takes writes is not always the primary: a former one may have been started again as it was, and
 * lack all that happened since. So the latest timeline wins, and none before that of `last`, the last choice.
 */
export function chooseAmong(findings: Finding[], last: Finding | undefined): Choice {
  const known = last && 'run' in last ? last : undefined
  const writable = findings.filter((each): each is Answered => each.role === 'writable')
  const fit = writable.filter((each) => !objection(each, known))
  const clusters = new Set(fit.map((each) => each.lineage?.cluster))
  const latest = Math.max(...fit.map(timelineOf))
  const rivals = clusters.size > 1 ? fit : fit.filter((each) => timelineOf(each) === latest)
  // One server may have two names.
  const isOneServer = rivals.every((each) => each.run === rivals[0]?.run)
  const chosen = rivals.find((each) => each.host === known?.host) ?? (isOneServer ? rivals[0] : undefined)
  if (chosen) return { chosen }
  return { error: noPrimary(findings.map((each) => describe(each, known))) }
}

const timelineOf = ({ lineage }: Server): number => lineage?.timeline ?? 0

function objection({ lineage }: Server, known: Server | undefined): string | undefined {
  if (!lineage || !known?.lineage) return undefined
  if (lineage.cluster !== known.lineage.cluster) return 'is another cluster (restart Apikee to use it)'
  if (lineage.timeline >= known.lineage.timeline) return undefined
  return 'is a former primary that lacks later changes (make it a standby)'
}

function describe(finding: Finding, known?: Server): string {
  const name = nameOfHost(finding.host)
  if ('error' in finding) {
    const { role, error } = finding
    const code = failureCode(error) ?? error.message
    if (role === 'refusing') return `${name} refuses the connection (${error.message})`
    if (code === '57P03') return `${name} is starting or stopping`
    return `${name} cannot be reached (${code === '57014' ? 'no answer' : code})`
  }
  if (finding.role === 'standby') return `${name} is a standby`
  if (finding.role === 'read-only') return `${name} is read-only`
  return `${name} ${objection(finding, known) ?? 'takes writes, but is not the only one (stop all but one)'}`
}

function noPrimary(hosts: string[]): Error {
  const message = `No host of DATABASE_URL is the writable primary: ${hosts.join('; ')}.`
  return Object.assign(new Error(message), { code: NO_PRIMARY })
}
