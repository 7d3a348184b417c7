<script lang="ts" generics="Row extends { id: string }">
import ArrowDown from '@lucide/svelte/icons/arrow-down'
import ArrowUp from '@lucide/svelte/icons/arrow-up'
import type { ClassValue } from 'svelte/elements'
import { SvelteSet } from 'svelte/reactivity'
import { formatCount } from '../../format/numbers.ts'
import Badge from '../Badge.svelte'
import RowMenu from '../RowMenu.svelte'
import Time from '../Time.svelte'
import { cycleSort, sortParam, sortRows } from './sort.ts'
import type { Column, TableProps } from './types.ts'

type Props = TableProps<Row> & { rows: Row[]; isWhole: boolean; sortName: string }

const HIDDEN = { sm: 'max-sm:hidden', xl: 'max-xl:hidden' }

let {
  label,
  columns = [],
  rows,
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

const ticked = new SvelteSet<string>()
const selected = $derived(ordered.filter(({ id }) => ticked.has(id)))

// A row that leaves the screen leaves the selection, so that no action reaches what the user cannot see.
$effect(() => {
  const present = new Set(rows.map(({ id }) => id))
  for (const id of ticked) if (!present.has(id)) ticked.delete(id)
})

function toggle(some: Row[]): void {
  const wereAllTicked = some.every(({ id }) => ticked.has(id))
  for (const { id } of some) {
    if (wereAllTicked) ticked.delete(id)
    else ticked.add(id)
  }
}

const classOf = (column: Column<Row>): ClassValue => [
  column.class,
  column.from && HIDDEN[column.from],
  column.count && 'num',
  column.time && 'text-muted',
]
</script>

{#snippet checkbox(name: string, some: Row[])}
  {@const count = some.filter(({ id }) => ticked.has(id)).length}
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

{#if selection}
  <div class="flex min-h-12 flex-wrap items-center justify-between gap-2 border-b px-4 py-2">
    <p role="status" class="text-muted tabular-nums">{formatCount(selected.length)} selected</p>
    <fieldset
      aria-label="Actions for the selection"
      class="flex flex-wrap gap-2"
      disabled={selected.length === 0}
    >
      {@render selection(selected, () => ticked.clear())}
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
        <tr class={['relative', ticked.has(row.id) && 'bg-accent-wash']}>
          {#if selection}
            <td>{@render checkbox(nameOf(row), [row])}</td>
          {/if}
          {#each shown as column (column.heading)}
            <td class={classOf(column)} title={column.tooltip?.(row)}>
              {#if column.cell}
                {@render column.cell(row)}
              {:else if column.badge}
                {@const badge = column.badge(row)}
                <Badge tone={badge.tone}>{badge.label}</Badge>
              {:else if column.time}
                <Time at={column.time(row)} format={column.format} />
              {:else}
                {column.count ? formatCount(column.count(row)) : column.text?.(row)}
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
