<script lang="ts">
import type { Outputs } from '$lib/api.ts'
import { formatCount } from '$lib/format/numbers.ts'
import { Notice } from '$lib/kit/index.ts'
import SpentLimit from '$lib/limits/SpentLimit.svelte'
import type { Credits } from './credits.ts'

let { client, credits }: { client: Outputs['client']['get']; credits?: Credits } = $props()

// What is full again within a second would only flicker here.
const spent = $derived(
  client.limitsInForce.filter(
    ({ remaining, soft, window, limit }) => remaining === 0 && !soft && (window !== 'second' || limit === 0),
  ),
)
</script>

{#each spent as limit (limit.name)}
  <Notice tone="warn">
    Requests {limit.routes ? `to ${limit.routes.join(', ')}` : ''} get 429.
    <SpentLimit quota={{ ...limit, resetAt: limit.resetsAt }} isBucket={limit.burst !== undefined} />
  </Notice>
{/each}
{#if credits?.prepaid && credits.balance <= 0}
  <Notice tone="warn"
    >Requests get 402: the balance is {formatCount(credits.balance)}. A top-up admits them again at
    once.</Notice
  >
{/if}
