<script lang="ts">
import { api } from '$lib/api.ts'
import { clientLabel } from '$lib/clients/label.ts'
import { writeJsonObject } from '$lib/format/input.ts'
import { formatCount, formatMs, plural } from '$lib/format/numbers.ts'
import { Button, Code, Detail, Dialog, Loaded, Notice, Query, Time } from '$lib/kit/index.ts'
import SpentLimit from '$lib/limits/SpentLimit.svelte'
import { useScope } from '$lib/shell/environment.ts'
import { endpointLabel } from '$lib/usage/endpoints.ts'
import { REFUSALS } from '$lib/usage/reasons.ts'
import Outcome from './Outcome.svelte'

let { logId, onclose }: { logId: string; onclose(): void } = $props()

const { projectEnv, href } = useScope()
const found = new Query(() => api.log.get.query({ projectEnv, logId }))
</script>

<Dialog title="Request" sheet {onclose}>
  <Loaded query={found} lines={10}>
    {#snippet children(entry)}
      <div class="flex flex-col gap-3">
        {#if entry.reason}
          <Notice tone="warn">
            Refused as <code>{entry.reason}</code>.
            {#if entry.quota}
              <SpentLimit quota={entry.quota} />
            {:else}
              {REFUSALS[entry.reason].explanation}
            {/if}
          </Notice>
        {:else if entry.leased}
          <Notice>The app admitted this by itself, under a lease.</Notice>
        {:else if entry.degraded}
          <Notice
            >The SDK admitted this by itself while the platform was out of reach, and reported it
            later.</Notice
          >
        {/if}
        <dl class="divide-y">
          <Detail label="Outcome"><Outcome {entry} /></Detail>
          <Detail label="Time"><Time at={entry.timestamp} format="full" /></Detail>
          <Detail label="Endpoint"><code>{endpointLabel(entry.method_path)}</code></Detail>
          <Detail label="Path" value={entry.path} copy />
          <Detail label="Duration" value={formatMs(entry.durationMs)} />
          <Detail label="Charged">
            {plural(entry.cost, 'unit')}
            {#if entry.estimate !== undefined}
              <span class="text-muted">· settled from an estimate of {formatCount(entry.estimate)}</span>
            {/if}
          </Detail>
          {#if entry.clientId}
            <Detail label="Client"
              ><a class="link" href={href(`/clients/${entry.clientId}`)}
                >{clientLabel({ name: entry.clientName ?? entry.clientId, tenant: entry.tenant })}</a
              ></Detail
            >
          {/if}
          {#if entry.keyId}
            <Detail label="Key">{entry.name} <code class="text-muted">…{entry.keySuffix}</code></Detail>
          {/if}
          <Detail label="IP address" value={entry.ip} copy />
          <Detail label="User agent" value={entry.userAgent} />
          <Detail label="ID" value={entry.id} copy />
        </dl>
        {#if writeJsonObject(entry.payload)}
          <Code label="Payload" code={writeJsonObject(entry.payload)} />
        {/if}
        <div class="flex flex-wrap gap-2">
          {#if entry.keyId}
            <Button href={href('/logs', { key: entry.keyId })}>Requests with this key</Button>
          {/if}
          <Button href={href('/logs', { endpoint: entry.method_path })}>Requests to this endpoint</Button>
        </div>
      </div>
    {/snippet}
  </Loaded>
</Dialog>
