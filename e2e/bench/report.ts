/** One line of the benchmark's result: our figure beside a reference from the same run. */
export interface Comparison {
  work: string
  unit: string
  ours: number
  against: string
  theirs: number
  /** Bounds on `ours / theirs`, for scripts: `--json` says whether they are `met`. The table leaves them out. */
  atLeast?: number
  atMost?: number
}

/** As `against`: `theirs` is a bound and no measurement, so the table shows our figure alone. */
export const BUDGET = 'the budget'

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2
}

export function percentile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(fraction * values.length) - 1] as number
}

/** Measures each contender once a round, starting each round one further on, and gives all the samples. */
export async function alternate<Name extends string, Sample>(
  rounds: number,
  contenders: Record<Name, () => Sample | Promise<Sample>>,
): Promise<Record<Name, Sample[]>> {
  const names = Object.keys(contenders) as Name[]
  const samples = Object.fromEntries(names.map((name) => [name, [] as Sample[]])) as Record<Name, Sample[]>
  for (let round = 0; round < rounds; round++) {
    for (const index of names.keys()) {
      const name = names[(index + round) % names.length] as Name
      samples[name].push(await contenders[name]())
    }
  }
  return samples
}

export function progress(message: string): void {
  console.error(message)
}

export function judge(row: Comparison): Comparison & { ratio: number; met?: boolean } {
  const ratio = row.ours / row.theirs
  const hasTarget = row.atLeast !== undefined || row.atMost !== undefined
  return {
    ...row,
    ratio,
    met: hasTarget ? ratio >= (row.atLeast ?? 0) && ratio <= (row.atMost ?? Infinity) : undefined,
  }
}

/** The table of docs/performance.md. Rows that share a figure of ours name it once. */
export function toMarkdown(rows: Comparison[]): string {
  const figure = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 })
  const lines = rows.map((row, index) => {
    const ours = row.work === rows[index - 1]?.work ? ['', ''] : [row.work, `${figure(row.ours)} ${row.unit}`]
    const theirs =
      row.against === BUDGET
        ? ['', '']
        : [`${row.against}: ${figure(row.theirs)}`, `${figure(row.ours / row.theirs)}×`]
    return `|${[...ours, ...theirs].map((cell) => (cell ? ` ${cell} ` : ' ')).join('|')}|`
  })
  return ['| Work | Apikee | Against | Ratio |', '|---|---|---|---|', ...lines].join('\n')
}
