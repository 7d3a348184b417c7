<script lang="ts">
import { Badge, Time } from '$lib/kit/index.ts'
import type { Environment } from '$lib/shell/session.svelte.ts'
import { now } from '$lib/state/clock.ts'

const IN_USE_MS = 86_400_000

let { names }: { names: Environment['formerNames'] } = $props()
</script>

{#each names as { project_env, lastUsedAt, takenAt } (project_env)}
  <p class="text-muted flex flex-wrap items-center gap-x-2 pb-1 text-xs whitespace-normal">
    <span>Formerly <code class="break-all">{project_env}</code></span>
    {#if lastUsedAt && now() - Date.parse(lastUsedAt) < IN_USE_MS}
      <Badge tone="warn">Still in use</Badge>
    {/if}
    {#if lastUsedAt}
      <span>Last used <Time at={lastUsedAt} /></span>
    {:else}
      <span>Not used since</span>
    {/if}
    {#if takenAt}
      <span>(now only for server keys confined to this environment)</span>
    {/if}
  </p>
{/each}
