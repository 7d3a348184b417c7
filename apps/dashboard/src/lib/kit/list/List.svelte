<script lang="ts" generics="Row extends { id: string }">
import { page } from '$app/state'
import Button from '../Button.svelte'
import Card from '../Card.svelte'
import Empty from '../Empty.svelte'
import Loaded from '../Loaded.svelte'
import CursorPagination from './CursorPagination.svelte'
import Pagination from './Pagination.svelte'
import Table from './Table.svelte'
import type { Listing, ListProps } from './types.ts'

let {
  query,
  rows = [],
  pagination,
  lines,
  paging,
  pageName = 'page',
  filters,
  item,
  empty,
  noMatch,
  title,
  description,
  actions,
  above,
  below,
  sortName = 'sort',
  ...table
}: ListProps<Row> = $props()

const isFiltered = $derived([...page.url.searchParams.keys()].some((name) => name !== sortName))
</script>

{#snippet listing({ data, pagination, nextCursor }: Listing<Row>)}
  {#if data.length > 0 && item}
    <ul aria-label={table.label} class="divide-y">
      {#each data as row (row.id)}
        {@render item(row)}
      {/each}
    </ul>
  {:else if data.length > 0}
    <Table {...table} {sortName} rows={data} isWhole={!paging} total={pagination?.total ?? data.length} />
  {:else if noMatch && isFiltered}
    <Empty icon={empty?.icon} title={noMatch}><Button href={page.url.pathname}>Clear filters</Button></Empty>
  {:else if empty?.link}
    <Empty {...empty}><Button href={empty.link.href}>{empty.link.label}</Button></Empty>
  {:else if empty}
    <Empty {...empty} />
  {/if}
  {#if paging === 'cursor'}
    <CursorPagination nextCursor={nextCursor ?? null} />
  {:else if paging && pagination && (paging === 'pages' || pagination.pages > 1 || pagination.page > 1)}
    <Pagination {...pagination} name={pageName} />
  {/if}
{/snippet}

{#if filters}
  <div class="flex flex-wrap items-center gap-2 max-sm:*:grow">{@render filters()}</div>
{/if}
<Card {title} {description} {actions} flush>
  {@render above?.()}
  {#if query}
    <Loaded {query} {lines} children={listing} />
  {:else}
    {@render listing({ data: rows, pagination })}
  {/if}
  {@render below?.()}
</Card>
