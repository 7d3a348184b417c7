<script lang="ts">
import { Notice, Query } from '$lib/kit/index.ts'

/** By what `/readyz` answers. Each page says for itself that the server or the database is away. */
const TROUBLES: Record<string, [problem: string, remedy: string]> = {
  disk_full: ['The database’s disk is full.', 'make room on it'],
  read_only: ['The database is read-only.', 'let it take writes'],
  too_many_connections: ['The database has too many connections.', 'allow more, or use fewer'],
}

const readiness = new Query<{ status: string }>(async () => (await fetch('/readyz')).json(), {
  every: () => 10_000,
})
const trouble = $derived(TROUBLES[readiness.data?.status ?? ''])
</script>

{#if trouble}
  <div class="border-b p-2">
    <Notice tone="bad">
      <strong class="font-semibold">{trouble[0]}</strong>
      Changes cannot be saved, and apps treat this as an outage. Whoever runs Apikee must {trouble[1]};
      <code>apikee doctor</code> and the server’s log say more. Apikee then recovers by itself.
    </Notice>
  </div>
{/if}
