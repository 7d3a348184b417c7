import { type CalendarDate, endOfMonth, parseDate, startOfMonth, today } from '@internationalized/date'
import { choiceParam, param } from '$lib/kit/index.ts'

export const PRESETS = {
  'this-month': 'This month',
  'last-month': 'Last month',
  'this-cycle': 'Current billing cycles',
  'last-cycle': 'Last billing cycles',
}

type Preset = keyof typeof PRESETS

/** Days of the environment's calendar. The last is included. */
export interface Days {
  from: string
  to: string
}

export type Period = { preset?: Preset } & (Days | { cycle: 'current' | 'last' })

export function readDay(text = ''): CalendarDate | undefined {
  try {
    return parseDate(text)
  } catch {
    return undefined
  }
}

const toDays = (from: CalendarDate, to: CalendarDate): Days => ({ from: String(from), to: String(to) })

export function monthOf(timeZone: string, monthsAgo = 0): Days {
  const first = startOfMonth(today(timeZone)).subtract({ months: monthsAgo })
  return toDays(first, endOfMonth(first))
}

/** The one in the URL, or else this month. */
export function currentPeriod(timeZone: string): Period {
  const [from, to] = [readDay(param('from')), readDay(param('to'))]
  if (from && to && from.compare(to) <= 0) return toDays(from, to)
  const preset = choiceParam('period', Object.keys(PRESETS) as Preset[]) ?? 'this-month'
  if (preset === 'this-cycle') return { preset, cycle: 'current' }
  if (preset === 'last-cycle') return { preset, cycle: 'last' }
  return { preset, ...monthOf(timeZone, preset === 'last-month' ? 1 : 0) }
}

export function spanOf({ from, to }: Days, timeZone: string): { from: string; to: string } {
  const startOf = (day: CalendarDate): string => day.toDate(timeZone).toISOString()
  return { from: startOf(parseDate(from)), to: startOf(parseDate(to).add({ days: 1 })) }
}
