<script lang="ts">
import { api, type Outputs } from '$lib/api.ts'
import { readCount, readList } from '$lib/format/input.ts'
import KeyFacts from '$lib/keys/KeyFacts.svelte'
import { Dialog, Field, FieldError, Form, Notice } from '$lib/kit/index.ts'
import SpentLimit from '$lib/limits/SpentLimit.svelte'
import { useScope } from '$lib/shell/environment.ts'

let { pasted = '' }: { pasted?: string } = $props()

const { projectEnv } = useScope()

let key = $derived(pasted)
let ip = $state('')
let scopes = $state('')
let route = $state('')
let cost = $state('')
let result = $state.raw<Outputs['key']['inspect']>()

async function submit(): Promise<void> {
  result = undefined
  const [, method, path] = /^(?:(\S+) +)?(\/.*)$/.exec(route.trim()) ?? []
  if (route.trim() && !path) throw new FieldError('path', 'Enter a method and a path, such as POST /reports.')
  const request = { method, path, cost: readCount('cost', cost) ?? undefined }
  // No environment is named: a key used in the wrong one is a common reason to be here.
  result = await api.key.inspect.mutate({
    key,
    ip: ip.trim() || undefined,
    scopes: readList(scopes),
    ...request,
  })
}
</script>

<Dialog
  title="Inspect a key"
  description="Learn whose it is, and whether it would be refused. Nothing is charged or logged."
  sheet
>
  <Form action="Inspect" {submit}>
    <Field name="key" label="Key" mono rows={4} placeholder="apikee_…" bind:value={key} />
    <div class="grid grid-cols-2 gap-3">
      <Field name="ip" label="From address" mono optional bind:value={ip} />
      <Field name="scopes" label="For scopes" mono optional bind:value={scopes} />
      <Field name="path" label="To route" mono optional placeholder="POST /reports" bind:value={route} />
      <Field name="cost" label="At cost" inputmode="numeric" optional placeholder="1" bind:value={cost} />
    </div>
  </Form>
  <div role="status" class="mt-5 flex flex-col gap-2">
    {#if result}
      <Notice tone={result.admitted ? 'good' : 'warn'}>
        {#if result.reason}
          Refused as <code>{result.reason}</code>.
        {/if}
        {#if result.reason === 'RATE_LIMITED' && result.quota?.name && result.quota.owner}
          <SpentLimit quota={{ ...result.quota, name: result.quota.name, owner: result.quota.owner }} />
        {:else}
          {result.explanation}
        {/if}
      </Notice>
      {#if result.key && result.key.project_env !== projectEnv}
        <Notice tone="warn">It belongs to {result.key.project_env}, so {projectEnv} would refuse it.</Notice>
      {/if}
    {/if}
  </div>
  {#if result?.key}
    <div class="mt-2"><KeyFacts key={result.key} /></div>
  {/if}
</Dialog>
