import { type SQL, sql } from 'drizzle-orm'
import { LATENCY_BOUNDS_MS } from './latency.ts'

/** What every rollup holds, as the columns of an insert, their sums, and the update on a conflict. */
const MEASURES = ['total', 'refused', 'failed', 'timed', 'duration_sum', 'units', 'costed']
export const measures: SQL = sql.raw(MEASURES.join(', '))
export const sumMeasures: SQL = sql.raw(MEASURES.map((each) => `sum(${each}) as ${each}`).join(', '))
export const addMeasures: SQL = sql.raw(
  MEASURES.map((each) => `${each} = old.${each} + excluded.${each}`).join(', '),
)

/** A histogram of durations, from an expression for each bucket. */
export const perBucket = (count: (bucket: number) => string): SQL =>
  sql.raw(`array[${LATENCY_BOUNDS_MS.map((_, index) => count(index + 1)).join(', ')}]`)
