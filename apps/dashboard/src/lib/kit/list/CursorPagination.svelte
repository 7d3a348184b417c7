<script lang="ts">
import ChevronLeft from '@lucide/svelte/icons/chevron-left'
import ChevronRight from '@lucide/svelte/icons/chevron-right'
import ChevronsLeft from '@lucide/svelte/icons/chevrons-left'
import { param, setParams } from '../../state/params.ts'
import Button from '../Button.svelte'

let { nextCursor }: { nextCursor: string | null } = $props()

/** A cursor leads only onwards, so the way back is remembered: each page's cursor, by its successor's. */
const before = new Map<string, string | undefined>()

const cursor = $derived(param('cursor'))

function older(next: string): Promise<void> {
  before.set(next, cursor)
  return setParams({ cursor: next })
}
</script>

{#if cursor || nextCursor}
  <nav aria-label="Pages" class="flex h-11 items-center justify-end gap-1.5 border-t px-4">
    <Button
      icon={ChevronsLeft}
      aria-label="Newest"
      title="Newest"
      disabled={!cursor}
      onclick={() => setParams({})}
    />
    <Button
      icon={ChevronLeft}
      aria-label="Newer"
      title="Newer"
      disabled={!cursor}
      onclick={() => setParams({ cursor: before.get(cursor ?? '') })}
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
