import { RowProblem, textOf } from './cells.ts'
import { cellsOf, type SourceRow } from './columns.ts'
import { meansNoDate } from './dates.ts'
import type { Field } from './headers.ts'

export const WORDS = {
  revoked: /^(revoked|deleted|removed|cancell?ed|compromised|leaked|terminated|banned|archived)$/i,
  disabled: /^(disabled|inactive|deactivated|suspended|paused|blocked|locked|pending|invalid|false|no|off)$/i,
  expired: /^expired$/i,
  active: /^(active|enabled|valid|live|approved|ok|true|yes|on)$/i,
}

export type RowStatus = keyof typeof WORDS
const STRICTEST_FIRST = Object.keys(WORDS) as RowStatus[]

// Spreadsheets translate TRUE and FALSE.
export const YES = /^(true|t|yes|y|on|x|-?1(\.0+)?(e\+00)?|wahr|vrai|verdadero|verdadeiro|vero|waar)$/i
export const NO = /^(false|f|no|n|off|0(\.0+)?(e\+00)?|falsch|faux|falso|onwaar)$/i

/** The strictest that any of the row's columns says. */
export function readStatus(source: SourceRow): RowStatus {
  const texts = (field: Field): string[] =>
    cellsOf(source, field).flatMap((cell) => textOf(cell, 'status') ?? [])
  const said = [
    ...texts('status').map(readWord),
    ...texts('enabled').map((text) =>
      YES.test(text) ? 'active' : NO.test(text) ? 'disabled' : readWord(text),
    ),
    ...texts('disabled').map((text) => readMark(text, 'disabled')),
    ...texts('revoked').map((text) => readMark(text, 'revoked')),
  ]
  return STRICTEST_FIRST.find((status) => said.includes(status)) ?? 'active'
}

function readWord(text: string): RowStatus {
  const status = STRICTEST_FIRST.find((each) => WORDS[each].test(text))
  if (status) return status
  throw new RowProblem(
    /^\d$/.test(text)
      ? 'The status is a number, whose meaning differs between systems. If 1 is on and 0 is off, set the column enabled=HEADER.'
      : 'The status must be active, disabled, revoked or expired.',
  )
}

/** A column such as `revoked` holds a flag, and one such as `revoked_at` holds a time or nothing. */
function readMark(text: string, status: RowStatus): RowStatus {
  if (YES.test(text) || WORDS[status].test(text)) return status
  if (NO.test(text) || meansNoDate(text)) return 'active'
  if (/\d\d/.test(text)) return status
  throw new RowProblem(`The ${status} column must hold true, false, a date or nothing.`)
}
