<script lang="ts">
import { api, type Outputs } from '$lib/api.ts'
import { Button, Notice, Query } from '$lib/kit/index.ts'
import { environmentPath } from '$lib/shell/environment.ts'
import { endpointLabel } from '$lib/usage/endpoints.ts'
import { REFUSALS } from '$lib/usage/reasons.ts'

const WATCH_MS = 1000

interface Props {
  projectEnv: string
  clientId: string
  arrived: boolean
}

let { projectEnv, clientId, arrived = $bindable() }: Props = $props()

/** An admitted request if there is one, so that a later refusal does not undo the step. */
async function findEntry(): Promise<Outputs['log']['list']> {
  const newest = { projectEnv, clientId, limit: 1 }
  const admitted = await api.log.list.query({ ...newest, status: 'success' })
  return admitted.data.length > 0 ? admitted : api.log.list.query(newest)
}

const log = new Query(findEntry, {
  every: () => (arrived ? undefined : WATCH_MS),
})
const entry = $derived(log.data?.data[0])

$effect(() => {
  arrived = entry !== undefined && !entry.reason
})
</script>

<div role="status" class="flex flex-col items-start gap-3 *:first:w-full">
  {#if entry?.reason}
    <Notice tone="warn">A request arrived, but was refused. {REFUSALS[entry.reason].explanation}</Notice>
  {:else if entry}
    <Notice tone="good"
      ><strong class="font-semibold">Your first request arrived.</strong> {entry.clientName} called
      <code>{endpointLabel(entry.method_path)}</code>.</Notice
    >
    <Button variant="primary" href="{environmentPath(projectEnv)}?range=30m">Go to the overview</Button>
  {:else if log.failure}
    <Notice tone="warn">{log.failure.message}</Notice>
  {:else}
    <p class="text-muted flex items-center gap-2.5 rounded-md border border-dashed px-3 py-2">
      <span class="bg-brand size-2 rounded-full motion-safe:animate-pulse"></span>Waiting for the first
      request…
    </p>
  {/if}
</div>
