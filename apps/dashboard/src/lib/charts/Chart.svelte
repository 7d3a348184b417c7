<script lang="ts">
import 'uplot/dist/uPlot.min.css'
import { untrack } from 'svelte'
import type uPlot from 'uplot'
import { formatTime, HOUR, localZone, shownZone } from '../format/times.ts'
import { activeTheme } from '../state/theme.ts'
import { createPlot, PLOT_HEIGHT, type PlotKind, plotData, type Series } from './plot.ts'

interface Props {
  label: string
  kind: PlotKind
  /** Unix milliseconds, evenly spaced. */
  times: number[]
  /** Makes each time a day of this zone, wherever the browser is. */
  daysIn?: string
  series: Series[]
  format(value: number | null): string
  formatTick(value: number): string
  /** Shown over a plot that has nothing to draw. */
  empty: string
}

let { label, kind, times, daysIn, series, format, formatTick, empty }: Props = $props()

const timeZone = $derived(daysIn ?? shownZone())
// A day has 23 hours when the clocks go forward.
const isDaily = $derived(daysIn !== undefined || (times[1] ?? 0) - (times[0] ?? 0) >= 23 * HOUR)
const timeAt = (index: number): string => formatTime(times[index] ?? 0, isDaily ? 'date' : 'minute', timeZone)

let plot = $state.raw<uPlot>()
let width = $state(0)
let hover = $state<{ index: number; left: number }>()

const isEmpty = $derived(
  series.every(({ values }) => values.every((value) => value === null || (kind === 'bars' && value === 0))),
)

function draw(host: HTMLElement): () => void {
  // Reading the theme redraws the canvas when it changes.
  activeTheme()
  const calendar = { isDaily, timeZone }
  const made = untrack(() =>
    createPlot({
      host,
      kind,
      colours: series.map(({ colour }) => colour),
      formatTick,
      ...calendar,
      onHover: (index, left) => (hover = index === undefined ? undefined : { index, left }),
    }),
  )
  plot = made
  return () => made.destroy()
}

$effect(() => plot?.setData(plotData(kind, times, series)))
$effect(() => {
  if (width > 0) plot?.setSize({ width, height: PLOT_HEIGHT })
})

const describe = (index: number): string =>
  [timeAt(index), ...series.map((one) => `${one.label} ${format(one.values[index] ?? null)}`)].join(', ')

function moveTo(index: number): void {
  plot?.setCursor({ left: plot.valToPos(times[index] ?? 0, 'x'), top: 0 })
}
</script>

{#snippet swatch(colour: Series['colour'])}
  <span class="size-2 shrink-0 rounded-xs" style:background="var(--color-plot-{colour})"></span>
{/snippet}

<div class="outline-accent relative rounded has-focus-visible:outline-2" bind:clientWidth={width}>
  <div class="overflow-hidden" style:height="{PLOT_HEIGHT}px" {@attach draw}></div>
  <!-- Lets the arrow keys and screen readers walk through the points. -->
  <input
    type="range"
    class="sr-only"
    aria-label={label}
    aria-valuetext={describe(hover?.index ?? times.length - 1)}
    max={times.length - 1}
    value={hover?.index ?? times.length - 1}
    oninput={(event) => moveTo(event.currentTarget.valueAsNumber)}
    onfocus={(event) => moveTo(event.currentTarget.valueAsNumber)}
    onblur={() => plot?.setCursor({ left: -10, top: -10 })}
  >
  {#if isEmpty}
    <p class="text-muted absolute inset-x-0 top-1/3 text-center">
      <span class="bg-surface px-3 py-1">{empty}</span>
    </p>
  {:else if hover}
    <div
      class="bg-raised pointer-events-none absolute top-2 w-44 rounded-md border p-2 text-xs shadow-lg"
      style:left="{Math.max(0, hover.left > width / 2 ? hover.left - 188 : hover.left + 12)}px"
    >
      <p class="mb-1 font-medium">{timeAt(hover.index)}</p>
      {#each series as one (one.label)}
        <p class="flex items-center gap-1.5 leading-5">
          {@render swatch(one.colour)}
          <span class="text-muted grow">{one.label}</span>
          <span class="tabular-nums">{format(one.values[hover.index] ?? null)}</span>
        </p>
      {/each}
    </div>
  {/if}
</div>
<ul class="text-muted mt-1 flex flex-wrap gap-x-4 gap-y-1 text-xs">
  {#each series as one (one.label)}
    <li class="flex items-center gap-1.5">{@render swatch(one.colour)}{one.label}</li>
  {/each}
  {#if timeZone !== localZone}
    <li class="ml-auto">{timeZone} time</li>
  {/if}
</ul>
