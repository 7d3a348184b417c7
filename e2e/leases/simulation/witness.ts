import type { LogRequest, RenewRequest, RenewResponse } from '@apikee/protocol/leases'
import type { Check, CheckVerdict, SettleResult } from '@apikee/protocol/messages'
import { type Caller, type Correction, type History, NEVER, type Request } from './history.ts'

/** The manual's figure, less a millisecond for the database's rounding. */
const SESSION_MS = 1999

interface Exchange<Input, Answer> {
  name: string
  input: Input
  answer: Answer
  arrivedAt: number
  answeredAt: number
}

type Sent = Partial<LogRequest> & { checks?: Check[] }
type Told = { verdicts?: CheckVerdict[]; settled?: SettleResult[] }

/** Notes what a node answered, whether or not the answer arrives. */
export function witness(history: History, exchange: Exchange<never, never>): void {
  if (exchange.name === 'sdk.renewLeases') noteRenewal(history, exchange)
  else noteBatch(history, exchange)
}

function noteRenewal(history: History, exchange: Exchange<RenewRequest, RenewResponse>): void {
  const { input, answer, arrivedAt, answeredAt } = exchange
  const { session, serial, wants = [], returns = [], end } = input
  const { grants, liveUntil } = history
  if (serial > 0 && answer.live)
    liveUntil.set(session, Math.max(liveUntil.get(session) ?? 0, arrivedAt + SESSION_MS))

  for (const [place, { grant: id, key, ip, path }] of wants.entries()) {
    const granted = answer.offers[place]?.grant
    if (!granted) continue
    const { requests, units } = granted
    const caller = { ...history.holders.get(key), ip, path } as Caller
    const times = { askedAt: arrivedAt, grantedAt: answeredAt, returnedAt: NEVER }
    grants.set(id, { ...caller, session, requests, units, ...times })
  }
  const isInherited = serial === 0 && end && !answer.live
  const ended = isInherited
    ? [...grants.values()].filter((grant) => grant.session === session)
    : returns.flatMap(({ grant }) => grants.get(grant) ?? [])
  for (const grant of ended) grant.returnedAt = Math.min(grant.returnedAt, answeredAt)
  if (isInherited) history.count('sessions inherited')
  for (const grant of answer.recalled.flatMap((id) => grants.get(id) ?? [])) grant.isRecalled = true
}

function noteBatch(history: History, { input, answer, answeredAt }: Exchange<Sent, Told>): void {
  const { checks = [], refunds = [], settlements = [], rows } = input
  const requestOf = (id: string): Request => history.requests.get(id) as Request
  for (const [place, { id }] of checks.entries()) {
    const { reason = null, overage } = (answer.verdicts ?? [])[place] as CheckVerdict
    if (reason === 'OVERLOADED') history.count('requests shed')
    else if (requestOf(id).endedAt === NEVER)
      Object.assign(requestOf(id), { reason, overage, endedAt: answeredAt })
  }
  for (const id of rows?.ids ?? []) requestOf(id).isSent = true
  for (const [place, { id }] of [...settlements, ...refunds].entries()) {
    const correction = requestOf(id).correction as Correction
    correction.bookedAt = Math.min(correction.bookedAt, answeredAt)
    if (answer.settled?.[place] === 'SETTLED') correction.settledAt = answeredAt
  }
}
