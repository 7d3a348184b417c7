<script lang="ts">
import { REASON_STATUS } from '@apikee/protocol/reasons'
import { Badge } from '$lib/kit/index.ts'
import { REFUSALS } from '$lib/usage/reasons.ts'
import type { LogEntry } from './filter.ts'

let { entry }: { entry: LogEntry } = $props()
</script>

{#if entry.reason}
  <Badge tone="warn">{REASON_STATUS[entry.reason]} {REFUSALS[entry.reason].label}</Badge>
{:else}
  <Badge tone={entry.status === 'error' ? 'bad' : 'good'}>{entry.httpStatus ?? 'Admitted'}</Badge>
{/if}
