<script lang="ts">
import { untrack } from 'svelte'
import { api, type Outputs } from '../api.ts'
import { readCount, readList } from '../format/input.ts'
import { Dialog, Field, FieldError, Form } from '../kit/index.ts'
import { currentEnvironment } from '../shell/environment.ts'
import Diagnosis from './Diagnosis.svelte'

let { pasted = '' }: { pasted?: string } = $props()

const projectEnv = currentEnvironment()?.project_env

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
  result = await api.key.inspect.mutate({
    key,
    projectEnv,
    ip: ip.trim() || undefined,
    scopes: readList(scopes),
    ...request,
  })
}

function submitIfPasted(element: HTMLElement): void {
  if (pasted) untrack(() => element.closest('form')?.requestSubmit())
}
</script>

<Dialog
  title="Inspect a key"
  description="Learn whose it is, and whether it would be refused. Nothing is charged or logged."
  sheet
>
  <Form action="Inspect" {submit}>
    <Field name="key" label="Key" mono rows={4} placeholder="apikee_…" bind:value={key} />
    <div class="grid grid-cols-2 gap-3" {@attach submitIfPasted}>
      <Field name="ip" label="From address" mono optional bind:value={ip} />
      <Field name="scopes" label="For scopes" mono optional bind:value={scopes} />
      <Field name="path" label="To route" mono optional placeholder="POST /reports" bind:value={route} />
      <Field name="cost" label="At cost" inputmode="numeric" optional placeholder="1" bind:value={cost} />
    </div>
  </Form>
  <div role="status" class="mt-5">
    {#if result}
      <Diagnosis diagnosis={result} />
    {/if}
  </div>
</Dialog>
