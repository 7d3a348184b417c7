const whole = new Intl.NumberFormat(undefined, { maximumFractionDigits: 0 })
const compact = new Intl.NumberFormat(undefined, { notation: 'compact', maximumFractionDigits: 1 })
const decimal = new Intl.NumberFormat(undefined, { maximumFractionDigits: 1 })
const percent = new Intl.NumberFormat(undefined, { style: 'percent', maximumFractionDigits: 1 })

export const NONE = '—'

export const formatCount = (count: number): string => whole.format(count)

export const formatCompact = (count: number): string => compact.format(count)

export function formatShare(part: number, total: number): string {
  if (total === 0) return NONE
  return part > 0 && part / total < 0.001 ? `<${percent.format(0.001)}` : percent.format(part / total)
}

export function formatMs(ms: number | null | undefined): string {
  if (ms === null || ms === undefined) return NONE
  if (ms >= 1000) return `${decimal.format(ms / 1000)} s`
  return `${(ms < 10 ? decimal : whole).format(ms)} ms`
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`
}
