<script lang="ts">
import { capitalize } from '../format/words.ts'
import { Badge } from '../kit/index.ts'
import { now } from '../state/clock.ts'
import { KEY_TONES, type Key } from './key.ts'

let { key }: { key: Key } = $props()
</script>

{#if key.status === 'active' && key.blockedUntil && Date.parse(key.blockedUntil) > now()}
  <Badge tone="bad">Blocked</Badge>
{:else if key.status === 'active' && key.replacedBy}
  <Badge tone="warn">Grace period</Badge>
{:else}
  <Badge tone={KEY_TONES[key.status]}>{capitalize(key.status)}</Badge>
{/if}
