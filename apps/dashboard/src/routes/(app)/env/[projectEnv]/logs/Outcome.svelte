<script lang="ts">
import { REASON_STATUS } from '@apikee/protocol/reasons'
import { Badge } from '$lib/kit/index.ts'
import { REFUSALS } from '$lib/usage/reasons.ts'
import type { LogEntry } from './filter.ts'

/** `terse` leaves the reason to screen readers at phone width. */
let { entry, terse }: { entry: LogEntry; terse?: boolean } = $props()
</script>

{#if entry.reason}
  <Badge tone="warn"
    >{REASON_STATUS[entry.reason]}
    <span class={[terse && 'max-sm:sr-only']}>{REFUSALS[entry.reason].label}</span></Badge
  >
{:else}
  <Badge tone={entry.status === 'error' ? 'bad' : 'good'}>{entry.httpStatus ?? 'Admitted'}</Badge>
{/if}
