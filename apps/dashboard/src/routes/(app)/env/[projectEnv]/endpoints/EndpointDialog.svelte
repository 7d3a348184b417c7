<script lang="ts">
import { untrack } from 'svelte'
import { api, type Outputs } from '$lib/api.ts'
import { optionsOf } from '$lib/format/words.ts'
import { Field, FormDialog } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { changesOf } from '$lib/state/changes.ts'
import { endpointLabel } from '$lib/usage/endpoints.ts'

const METHODS = optionsOf(['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'])

let { endpoint }: { endpoint?: Outputs['endpoint']['get'] } = $props()

const { projectEnv } = useScope()

const typed = $state(
  untrack(() => ({
    method: 'GET',
    path: '',
    name: endpoint?.name ?? '',
    description: endpoint?.description ?? '',
  })),
)

const read = () => ({ name: typed.name, description: typed.description.trim() || null })
const opened = read()

function submit(): Promise<unknown> {
  return endpoint
    ? api.endpoint.update.mutate({
        ...changesOf(opened, read()),
        projectEnv,
        methodPath: endpoint.method_path,
      })
    : api.endpoint.create.mutate({ ...read(), projectEnv, method: typed.method, path: typed.path })
}
</script>

<FormDialog
  title={endpoint ? 'Edit endpoint' : 'New endpoint'}
  description={endpoint && endpointLabel(endpoint.method_path)}
  action={endpoint ? 'Save' : 'Create endpoint'}
  done={endpoint ? 'Endpoint saved' : 'Endpoint created'}
  {submit}
>
  {#if !endpoint}
    <div class="grid grid-cols-[7rem_1fr] gap-3">
      <Field name="method" label="Method" options={METHODS} bind:value={typed.method} />
      <Field name="path" label="Route" mono placeholder="/orders/:id" bind:value={typed.path} />
    </div>
  {/if}
  <Field name="name" label="Name" bind:value={typed.name} />
  <Field name="description" label="Description" optional rows={3} bind:value={typed.description} />
</FormDialog>
