<script lang="ts">
import { formatRelative, formatTime, type TimeFormat } from '../format/times.ts'
import { now } from '../state/clock.ts'

interface Props {
  at: string | null | undefined
  format?: TimeFormat | 'relative'
  /** Shown when there is no time. */
  otherwise?: string
}

let { at, format = 'relative', otherwise = 'Never' }: Props = $props()
</script>

{#if at}
  <time datetime={at} title={formatTime(at, 'full')} class={[format === 'second' && 'tabular-nums']}
    >{format === 'relative' ? formatRelative(at, now()) : formatTime(at, format)}</time
  >
{:else}
  <span class="text-muted">{otherwise}</span>
{/if}
