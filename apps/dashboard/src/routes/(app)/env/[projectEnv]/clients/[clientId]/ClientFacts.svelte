<script lang="ts">
import type { Outputs } from '$lib/api.ts'
import { writeJsonObject } from '$lib/format/input.ts'
import { capitalize } from '$lib/format/words.ts'
import { describeCycle } from '$lib/format/zoned.ts'
import { Card, Code, Detail, Time } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'

const ADDRESSES_SHOWN = 12

let { client }: { client: Outputs['client']['get'] } = $props()

const { timeZone } = useScope()

const hidden = $derived(client.ipWhitelist.slice(ADDRESSES_SHOWN))
const documents = $derived(
  Object.entries({ Metadata: writeJsonObject(client.metadata), Source: writeJsonObject(client.source) }),
)
</script>

{#snippet addresses(entries: string[])}
  <ul class="flex flex-wrap gap-1.5">
    {#each entries as entry}
      <li><code class="bg-wash rounded px-1.5 py-0.5">{entry}</code></li>
    {/each}
  </ul>
{/snippet}

<div class="grid gap-4 md:grid-cols-2">
  <Card title="Details">
    <dl>
      <Detail label="ID" value={client.id} copy />
      <Detail label="Tenant" value={client.tenant} copy />
      <Detail label="Type" value={capitalize(client.type)} />
      <Detail label="Billing cycle" value={describeCycle(client.cycleStart, timeZone)} />
      <Detail label="Created"><Time at={client.createdAt} format="minute" /></Detail>
      <Detail label="IP allow-list">
        {#if client.ipWhitelist.length === 0}
          Any address
        {:else}
          {@render addresses(client.ipWhitelist.slice(0, ADDRESSES_SHOWN))}
        {/if}
        {#if hidden.length > 0}
          <details class="mt-2">
            <summary class="text-muted mb-2">{hidden.length} more</summary>
            {@render addresses(hidden)}
          </details>
        {/if}
      </Detail>
    </dl>
  </Card>
  <Card title="Metadata">
    <div class="flex flex-col gap-3">
      {#each documents.filter(([, code]) => code) as [label, code] (label)}
        <Code label={label === 'Metadata' ? 'JSON' : label} {code} />
      {:else}
        <p class="text-muted">This client has no metadata.</p>
      {/each}
    </div>
  </Card>
</div>
