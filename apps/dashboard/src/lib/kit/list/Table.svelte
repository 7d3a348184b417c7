<script lang="ts" generics="Row extends { id: string }">
import ArrowDown from '@lucide/svelte/icons/arrow-down'
import ArrowUp from '@lucide/svelte/icons/arrow-up'
import type { ClassValue } from 'svelte/elements'
import { MediaQuery, SvelteSet } from 'svelte/reactivity'
import { page } from '$app/state'
import { formatCount } from '../../format/numbers.ts'
import { param, setParams, withParams } from '../../state/params.ts'
import RowMenu from '../RowMenu.svelte'
import Select from '../Select.svelte'
import Cell from './Cell.svelte'
import { cycleSort, sortParam, sortRows } from './sort.ts'
import type { Column, TableProps } from './types.ts'

type Props = TableProps<Row> & { rows: Row[]; total: number; isWhole: boolean; sortName: string }

const HIDDEN = { sm: 'max-sm:hidden', xl: 'max-xl:hidden', '2xl': 'max-2xl:hidden' }

let {
  label,
  columns = [],
  rows,
  total,
  isWhole,
  sortName,
  nameOf = (row) => row.id,
  menu,
  selection,
}: Props = $props()

const shown = $derived(columns.filter((column) => column !== false))
const sortable = $derived(shown.flatMap((column) => column.sort ?? []))
const sort = $derived(sortParam(sortable, sortName))
const ordered = $derived(isWhole ? sortRows(rows, shown, sort) : rows)

const isPhone = new MediaQuery('width < 40rem')
const folded = $derived(
  isPhone.current ? shown.filter(({ from, phone }) => from === 'sm' && phone !== 'hidden') : [],
)
const main = $derived.by(() => {
  const kept = shown.filter(({ from }) => !from)
  return kept.find((column) => column.class?.includes('fill')) ?? kept.find(({ cell }) => cell)
})
/** A phone shows too few headings to sort by them. */
const orders = $derived(
  isPhone.current && shown.some((column) => column.sort && column.from) && total > 1
    ? shown.flatMap(({ sort, heading }) =>
        sort
          ? [
              { value: sort, label: `${heading}, ascending` },
              { value: `-${sort}`, label: `${heading}, descending` },
            ]
          : [],
      )
    : [],
)

const ticked = new SvelteSet<string>()
const filters = $derived(withParams('', { page: undefined, [sortName]: undefined }, page.url.search))
// "All" was said of one set of filters, and ends when they change.
let isAll = $derived.by(() => {
  void filters
  return false
})
const isTicked = ({ id }: Row): boolean => isAll || ticked.has(id)
const selected = $derived(ordered.filter(isTicked))

// A row that leaves the screen leaves the selection, so that no action reaches what the user cannot see.
$effect(() => {
  const present = new Set(rows.map(({ id }) => id))
  for (const id of ticked) if (!present.has(id)) ticked.delete(id)
})

function toggle(some: Row[]): void {
  if (isAll) for (const { id } of rows) ticked.add(id)
  isAll = false
  const wereAllTicked = some.every(isTicked)
  for (const { id } of some) {
    if (wereAllTicked) ticked.delete(id)
    else ticked.add(id)
  }
}

function selectAll(wanted: boolean): void {
  ticked.clear()
  isAll = wanted
}

const classOf = (column: Column<Row>): ClassValue => [
  column.class,
  column.from && HIDDEN[column.from],
  column.count && 'num',
  column.time && 'text-muted',
]
</script>

{#snippet checkbox(name: string, some: Row[])}
  {@const count = some.filter(isTicked).length}
  <!-- Raised above a link that covers its row. -->
  <input
    type="checkbox"
    class="accent-brand relative z-1 block size-4"
    aria-label="Select {name}"
    checked={count === some.length}
    indeterminate={count > 0 && count < some.length}
    onchange={() => toggle(some)}
  >
{/snippet}

{#if orders.length > 0}
  <div class="border-b px-4 py-2">
    <Select
      aria-label="Order of {label}"
      options={[{ value: '', label: 'Usual order' }, ...orders]}
      value={(sort && param(sortName)) ?? ''}
      onchange={(event) => setParams({ [sortName]: event.currentTarget.value })}
    />
  </div>
{/if}
{#if selection}
  <div class="flex min-h-12 flex-wrap items-center gap-x-3 gap-y-2 border-b px-4 py-2">
    <p role="status" class={['tabular-nums', selected.length > 0 ? 'font-medium' : 'text-muted']}>
      {isAll ? `All ${formatCount(total)}` : formatCount(selected.length)} selected
    </p>
    {#if isAll || total > rows.length}
      <button type="button" class="link h-6" onclick={() => selectAll(!isAll)}>
        {isAll ? 'Select none' : `Select all ${formatCount(total)}${filters ? ' that match' : ''}`}
      </button>
    {/if}
    <fieldset
      aria-label="Actions for the selection"
      class="selection-actions flex flex-wrap gap-2 max-sm:*:grow max-sm:*:px-2 max-sm:disabled:hidden sm:ml-auto"
      disabled={selected.length === 0}
    >
      {@render selection(selected, () => selectAll(false), isAll)}
    </fieldset>
  </div>
{/if}
<div class="relative overflow-x-auto">
  <table class="data-table" aria-label={label}>
    <thead>
      <tr>
        {#if selection}
          <th scope="col" class="w-0">{@render checkbox('all on this page', rows)}</th>
        {/if}
        {#each shown as column (column.heading)}
          {@const by = column.sort}
          {@const direction = sort?.by === by ? sort?.direction : undefined}
          {@const Arrow = direction === 'descending' ? ArrowDown : ArrowUp}
          <th scope="col" class={classOf(column)} aria-sort={direction}>
            {#if by}
              <button
                type="button"
                class={[
                  'group hover:text-ink relative inline-flex h-6 items-center',
                  direction && 'text-ink',
                ]}
                onclick={() => cycleSort(by, sortName)}
              >
                {column.heading}
                <Arrow
                  size={12}
                  class={[
                    'absolute left-full',
                    !direction && 'invisible group-hover:visible group-focus-visible:visible',
                  ]}
                />
              </button>
            {:else}
              {column.heading}
            {/if}
          </th>
        {/each}
        {#if menu}
          <th scope="col"><span class="sr-only">Actions</span></th>
        {/if}
      </tr>
    </thead>
    <tbody>
      {#each ordered as row (row.id)}
        <tr class={['relative', isTicked(row) && 'bg-accent-wash']}>
          {#if selection}
            <td>{@render checkbox(nameOf(row), [row])}</td>
          {/if}
          {#each shown as column (column.heading)}
            <td class={classOf(column)} title={column.tooltip?.(row)}>
              <Cell {column} {row} />
              {#if column === main && folded.length > 0}
                <dl
                  class="mt-0.5 flex flex-wrap items-baseline gap-x-3 gap-y-0.5 text-xs font-normal whitespace-normal"
                >
                  {#each folded as each (each.heading)}
                    <div class="flex max-w-full min-w-0 items-baseline gap-1">
                      <dt class={each.phone === 'bare' ? 'sr-only' : 'text-muted shrink-0'}>
                        {each.heading}
                      </dt>
                      <dd class="min-w-0 wrap-anywhere"><Cell column={each} {row} /></dd>
                    </div>
                  {/each}
                </dl>
              {/if}
            </td>
          {/each}
          {#if menu}
            <td><RowMenu name={nameOf(row)} items={menu(row)} /></td>
          {/if}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
