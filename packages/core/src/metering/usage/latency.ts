/** Lower bounds of the latency buckets. Stored rollups depend on them: changing them needs a migration. */
export const LATENCY_BOUNDS_MS = [
  0, 1, 2, 3, 5, 7, 10, 15, 20, 30, 50, 75, 100, 150, 200, 300, 500, 750, 1000, 2000, 5000, 10_000, 30_000,
]

/** Estimates a percentile, taking the durations in a bucket to be evenly spread. Null without durations. */
export function percentile(latencies: number[], fraction: number): number | null {
  let rank = Math.ceil(fraction * latencies.reduce((sum, count) => sum + count, 0))
  for (const [index, count] of latencies.entries()) {
    if (count > 0 && rank <= count) {
      const lowest = LATENCY_BOUNDS_MS[index] as number
      const width = (LATENCY_BOUNDS_MS[index + 1] ?? lowest) - lowest
      return Math.floor(lowest + (width * (rank - 0.5)) / count)
    }
    rank -= count
  }
  return null
}
