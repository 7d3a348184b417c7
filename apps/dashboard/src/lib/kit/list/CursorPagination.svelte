<script lang="ts">
import ChevronLeft from '@lucide/svelte/icons/chevron-left'
import ChevronRight from '@lucide/svelte/icons/chevron-right'
import ChevronsLeft from '@lucide/svelte/icons/chevrons-left'
import { param, turnPage } from '../../state/params.ts'
import Button from '../Button.svelte'
import { recall, remember } from './trail.ts'

let { nextCursor }: { nextCursor: string | null } = $props()

let pager = $state<HTMLElement>()

const cursor = $derived(param('cursor'))
const newer = $derived(cursor ? recall(cursor) : undefined)

const turnTo = (target?: string): Promise<void> => turnPage({ cursor: target }, pager)

function older(next: string): Promise<void> {
  remember(next, cursor ?? '')
  return turnTo(next)
}
</script>

{#if cursor || nextCursor}
  <nav bind:this={pager} aria-label="Pages" class="flex h-11 items-center justify-end gap-1.5 border-t px-4">
    <Button
      icon={ChevronsLeft}
      aria-label="Newest"
      title="Newest"
      disabled={!cursor}
      onclick={() => turnTo()}
    />
    <Button
      icon={ChevronLeft}
      aria-label="Newer"
      title="Newer"
      disabled={newer === undefined}
      onclick={() => turnTo(newer)}
    />
    <Button
      icon={ChevronRight}
      aria-label="Older"
      title="Older"
      disabled={!nextCursor}
      onclick={() => nextCursor && older(nextCursor)}
    />
  </nav>
{/if}
