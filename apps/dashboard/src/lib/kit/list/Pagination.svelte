<script lang="ts">
import ChevronLeft from '@lucide/svelte/icons/chevron-left'
import ChevronRight from '@lucide/svelte/icons/chevron-right'
import { formatCount } from '../../format/numbers.ts'
import { setParams, turnPage } from '../../state/params.ts'
import Button from '../Button.svelte'
import type { PageNumbers } from './types.ts'

let { total, page, limit, pages, name }: PageNumbers & { name: string } = $props()

let pager = $state<HTMLElement>()

const paramsOf = (target: number) => ({ [name]: target > 1 ? target : undefined })
const turnTo = (target: number): Promise<void> => turnPage(paramsOf(target), pager)

// Deleting the last row of the last page leaves nothing there.
$effect(() => {
  if (page > Math.max(pages, 1)) void setParams(paramsOf(pages))
})
</script>

{#if total > 0}
  <nav
    bind:this={pager}
    aria-label="Pages"
    class="text-muted flex h-11 items-center gap-1.5 border-t px-4 text-xs"
  >
    <p class="mr-auto tabular-nums">
      {formatCount((page - 1) * limit + 1)}–{formatCount(Math.min(page * limit, total))} of
      {formatCount(total)}
    </p>
    {#if pages > 1}
      <Button
        icon={ChevronLeft}
        aria-label="Previous page"
        disabled={page <= 1}
        onclick={() => turnTo(page - 1)}
      />
      <Button
        icon={ChevronRight}
        aria-label="Next page"
        disabled={page >= pages}
        onclick={() => turnTo(page + 1)}
      />
    {/if}
  </nav>
{/if}
