import { formatCount } from '../format/numbers.ts'

// Units are null for a time that was counted before the platform recorded them. That is never shown as 0.

export const UNKNOWN_UNITS = 'Units were not recorded for all of this time.'

export const formatUnits = (units: number | null): string => (units === null ? 'Unknown' : formatCount(units))

export const describeUnits = (units: number | null, format = formatCount): string =>
  units === null ? 'units unknown' : `${format(units)} unit${units === 1 ? '' : 's'}`

export const addUnits = (some: number | null, more: number | null): number | null =>
  some === null || more === null ? null : some + more
