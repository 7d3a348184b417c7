import uPlot from 'uplot'
import { DAY, formatTime } from '../format/times.ts'
import { toZonedInput } from '../format/zoned.ts'

export interface Series {
  label: string
  /** A `--color-plot-*` token. */
  colour: 'brand' | 'teal' | 'amber' | 'red' | 'grey'
  /** Null is a gap in a line. */
  values: (number | null)[]
}

export type PlotKind = 'bars' | 'lines'

export const PLOT_HEIGHT = 208

const FONT = '11px "Inter Variable", system-ui, sans-serif'
const WHOLE_STEPS = Array.from({ length: 13 }, (_, power) =>
  [1, 2, 5].map((step) => step * 10 ** power),
).flat()

/** A canvas takes no CSS variable, so each token is resolved through an element. */
function resolveColour(host: HTMLElement, token: string): string {
  host.style.color = `var(--color-${token})`
  return getComputedStyle(host).color
}

/** Bars are stacked by drawing running totals, the tallest first. */
export function plotData(kind: PlotKind, times: number[], series: Series[]): uPlot.AlignedData {
  if (kind === 'lines') return [times, ...series.map(({ values }) => values)]
  const totals = series.map((_, top) =>
    times.map((_, index) =>
      series.slice(0, top + 1).reduce((sum, { values }) => sum + (values[index] ?? 0), 0),
    ),
  )
  return [times, ...totals.reverse()]
}

interface PlotSetup {
  host: HTMLElement
  kind: PlotKind
  colours: Series['colour'][]
  formatTick(value: number): string
  isDaily: boolean
  timeZone: string
  onHover(index: number | undefined, left: number): void
}

export function createPlot({
  host,
  kind,
  colours,
  formatTick,
  isDaily,
  timeZone,
  onHover,
}: PlotSetup): uPlot {
  const axis = { font: FONT, stroke: resolveColour(host, 'muted'), ticks: { show: false } }
  const drawn = colours.map((token): uPlot.Series => {
    const colour = resolveColour(host, `plot-${token}`)
    if (kind === 'bars')
      return {
        fill: colour,
        width: 0,
        paths: uPlot.paths.bars?.({ size: [0.72, 28] }),
        points: { show: false },
      }
    return { stroke: colour, width: 1.5, points: { show: true, size: 4, fill: colour, filter: lonePoints } }
  })

  const options: uPlot.Options = {
    width: host.clientWidth,
    height: PLOT_HEIGHT,
    ms: 1,
    tzDate: (at) => uPlot.tzDate(new Date(at), timeZone),
    padding: [8, 16, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false }, points: { show: false } },
    scales: {
      x: { range: ({ data: [times] }, min, max) => padByHalfStep(times.length, min, max) },
      y: { range: (_plot, _min, max) => [0, Math.max((max ?? 0) * 1.08, 2)] },
    },
    axes: [
      {
        ...axis,
        grid: { show: false },
        size: 28,
        space: 84,
        ...(isDaily && { incrs: [1, 2, 3, 7, 14, 30, 90, 360].map((days) => days * DAY) }),
        values: (_plot, ticks, _axis, _space, step) => ticks.map((at) => timeTick(at, step, timeZone)),
      },
      {
        ...axis,
        grid: { stroke: resolveColour(host, 'line'), width: 1 },
        size: 52,
        space: 36,
        incrs: WHOLE_STEPS,
        values: (_plot, ticks) => ticks.map(formatTick),
      },
    ],
    series: [{}, ...(kind === 'bars' ? drawn.reverse() : drawn)],
    hooks: {
      setCursor: [
        ({ cursor, over }) => onHover(cursor.idx ?? undefined, (cursor.left ?? 0) + over.offsetLeft),
      ],
    },
  }
  return new uPlot(options, [[], ...colours.map(() => [])], host)
}

function padByHalfStep(count: number, min: number, max: number): uPlot.Range.MinMax {
  const half = (max - min) / Math.max(count - 1, 1) / 2
  return [min - half, max + half]
}

function timeTick(at: number, step: number, timeZone: string): string {
  const isMidnight = toZonedInput(at, timeZone).endsWith('T00:00')
  return formatTime(at, step >= DAY || isMidnight ? 'day' : 'time', timeZone)
}

/** A value between two gaps has no line to show it, so it gets a dot. */
function lonePoints(plot: uPlot, seriesIndex: number): number[] {
  const values = Array.from<number | null | undefined>(plot.data[seriesIndex] ?? [])
  const has = (index: number): boolean => typeof values[index] === 'number'
  return [...values.keys()].filter((index) => has(index) && !has(index - 1) && !has(index + 1))
}
