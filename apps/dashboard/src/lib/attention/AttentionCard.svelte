<script lang="ts">
import CircleCheck from '@lucide/svelte/icons/circle-check'
import { formatCount } from '../format/numbers.ts'
import { Card, Empty, Loaded } from '../kit/index.ts'
import AttentionItem from './AttentionItem.svelte'
import { countOf, getAttention } from './attention.ts'

/** With `projectEnv` it has that environment's items, and is not there without any. */
let { projectEnv }: { projectEnv?: string } = $props()

const query = getAttention()
const all = $derived(query.data ?? [])
const items = $derived(all.filter((item) => !projectEnv || item.project_env === projectEnv))
const elsewhere = $derived(countOf(all) - countOf(items))
</script>

{#if !projectEnv || items.length > 0}
  <Card title="Needs attention" flush>
    {#snippet actions()}
      {#if elsewhere > 0}
        <a class="link text-xs" href="/overview">{formatCount(elsewhere)} more in other environments</a>
      {/if}
    {/snippet}
    <Loaded {query} lines={2}>
      {#if items.length === 0}
        <Empty
          icon={CircleCheck}
          title="Nothing needs attention"
          description="Spent shared limits, fraud alerts, failing webhooks and outages appear here."
        />
      {:else}
        <ul class="divide-y">
          {#each items as item (`${item.kind} ${item.project_env} ${item.webhook?.id}`)}
            <AttentionItem {item} showsEnvironment={!projectEnv} />
          {/each}
        </ul>
      {/if}
    </Loaded>
  </Card>
{/if}
