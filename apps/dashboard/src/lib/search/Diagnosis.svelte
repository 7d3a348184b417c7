<script lang="ts">
import type { Outputs } from '../api.ts'
import KeyButtons from '../keys/KeyButtons.svelte'
import KeyFacts from '../keys/KeyFacts.svelte'
import { revokeServerKey } from '../keys/server-keys.ts'
import { Button, Detail, Notice, Time } from '../kit/index.ts'
import SpentLimit from '../limits/SpentLimit.svelte'

let { diagnosis }: { diagnosis: Outputs['key']['inspect'] } = $props()

const { finding, admitted, reason, explanation, tidied, quota, serverKey } = $derived(diagnosis)
const key = $derived(diagnosis.key ?? diagnosis.relatedKey)
const isPart = $derived(finding === 'cut' || finding === 'damaged')
</script>

{#snippet heading(name: string, suffix: string, whose: string)}
  <h3 class="min-w-0 grow wrap-anywhere">
    {isPart ? 'Seems to come from' : ''}
    <span class="font-semibold">{name}</span> <code class="text-muted">…{suffix}</code> {whose}
  </h3>
{/snippet}

<div class="flex flex-col gap-2">
  <Notice tone={admitted ? 'good' : 'warn'}>
    {#if reason && finding === 'known'}
      Refused as <code>{reason}</code>.
    {/if}
    {#if reason === 'RATE_LIMITED' && quota?.name && quota.owner}
      <SpentLimit quota={{ ...quota, name: quota.name, owner: quota.owner }} />
    {:else}
      {explanation}
    {/if}
  </Notice>
  {#if tidied}
    <Notice>{tidied}</Notice>
  {/if}
  {#if key}
    <div class="mt-2 flex flex-wrap items-center gap-2">
      {@render heading(key.name ?? 'Key', key.keySuffix, `of ${key.clientName}`)}
      <KeyButtons {key} />
    </div>
    <div><KeyFacts {key} /></div>
  {:else if serverKey}
    <div class="mt-2 flex flex-wrap items-center gap-2">
      {@render heading(serverKey.name, serverKey.keySuffix, '')}
      {#if !serverKey.revokedAt}
        <Button class="text-bad" onclick={() => revokeServerKey(serverKey)}>Revoke</Button>
      {/if}
    </div>
    <dl class="divide-y">
      <Detail label="Environment" value={serverKey.projectEnv ?? 'All'} />
      <Detail label="Scopes"><code>{serverKey.scopes.join(', ')}</code></Detail>
      <Detail label="Made by" value={serverKey.createdBy} />
      <Detail label="Last used"><Time at={serverKey.lastUsedAt} /></Detail>
    </dl>
  {/if}
</div>
