<script lang="ts">
import { Badge } from '$lib/kit/index.ts'
import type { Webhook } from './webhook.ts'

let { webhook }: { webhook: Webhook } = $props()
</script>

{#if !webhook.enabled}
  <Badge>Disabled</Badge>
{:else if webhook.failingSince}
  <Badge tone="bad">Failing</Badge>
{:else}
  <Badge tone="good">Active</Badge>
{/if}
