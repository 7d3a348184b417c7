<script lang="ts">
import { formatCount } from '$lib/format/numbers.ts'
import Button from '$lib/kit/Button.svelte'
import Time from '$lib/kit/Time.svelte'
import type { Outputs } from '../api.ts'

const SHOWN = 8

let { endpoints, since }: { endpoints: Outputs['usage']['endpoints']; since: string | null } = $props()

let isOpen = $state(false)
</script>

{#if endpoints.length > 0}
  <table class="data-table border-t" aria-label="Usage by endpoint">
    <thead>
      <tr>
        <th scope="col">Endpoint</th>
        <th scope="col" class="num">Accepted</th>
        <th scope="col" class="num max-sm:hidden">Errors</th>
        <th scope="col" class="num">Units</th>
      </tr>
    </thead>
    <tbody>
      {#each isOpen ? endpoints : endpoints.slice(0, SHOWN) as {
        endpoint,
        requests,
        failed,
        units,
      } (endpoint)}
        <tr>
          <td class="w-full whitespace-normal sm:w-3/5"><code class="wrap-anywhere">{endpoint}</code></td>
          <td class="num">{formatCount(requests)}</td>
          <td class="num max-sm:hidden">{formatCount(failed)}</td>
          <td class="num">{formatCount(units)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}
{#if endpoints.length > SHOWN}
  <div class="border-t p-1.5 text-center">
    <Button variant="ghost" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
      {isOpen ? 'Show fewer' : `Show ${endpoints.length - SHOWN} more`}
    </Button>
  </div>
{/if}
{#if since}
  <p class="text-muted border-t px-4 py-2.5 text-xs">
    Requests before <Time at={since} format="minute" /> are in the totals, but are not split by endpoint.
  </p>
{/if}
