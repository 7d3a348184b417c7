<script lang="ts">
import { api } from '../api.ts'
import { Loaded, Query } from '../kit/index.ts'
import LimitUse from '../limits/LimitUse.svelte'
import type { Key } from './key.ts'

let { key }: { key: Key } = $props()

const found = new Query(() => api.key.get.query({ keyId: key.id, clientId: key.clientId }), {
  every: () => 10_000,
})
</script>

<section aria-label="Limits" class="mb-4 border-t pt-3">
  <h3 class="mb-2 font-semibold">Limits</h3>
  <Loaded query={found} lines={2}>
    {#snippet children({ limitsInForce, limits })}
      {#if limitsInForce.length + limits.length > 0}
        <LimitUse limits={limitsInForce} items={limits} withOwner />
      {:else}
        <p class="text-muted">Neither this key nor its client has a limit.</p>
      {/if}
    {/snippet}
  </Loaded>
</section>
