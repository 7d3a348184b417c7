<script lang="ts">
import { api, type Outputs } from '$lib/api.ts'
import type { ClientSelection } from '$lib/clients/client.ts'
import { clientLabel } from '$lib/clients/label.ts'
import { plural } from '$lib/format/numbers.ts'
import { BulkDialog, type BulkRun, Field, FieldError, Notice } from '$lib/kit/index.ts'
import { describeLimits } from '$lib/limits/limits.ts'
import { currentEnvironment } from '$lib/shell/environment.ts'

let { projectEnv, filter, onDone }: ClientSelection = $props()

let choice = $state('')
let keepPrepaid = $state(false)

const templates = $derived(currentEnvironment()?.templates.list ?? [])
const chosen = $derived(templates.find(({ id }) => id === choice))

const move = (how: BulkRun) =>
  api.client.updateMany.mutate({
    projectEnv,
    filter,
    templateId: choice === 'none' ? null : choice,
    keepPrepaid,
    ...how,
  })

/** Outlives the recount, which would otherwise take the checkbox from under the cursor. */
let losePrepaid = $state(0)

async function run(how: BulkRun): Promise<Outputs['client']['updateMany']> {
  const result = await move(how)
  if (!keepPrepaid) losePrepaid = result.noLongerPrepaid
  return result
}
</script>

<BulkDialog
  title="Change template"
  description="What they have used so far counts against the new limits."
  verb="Move"
  noun="client"
  done="moved"
  unchanged="there already"
  run={choice ? run : undefined}
  missing={new FieldError('templateId', 'Choose a template.')}
  examples={({ sample }) => sample.map(clientLabel)}
  {onDone}
>
  <Field
    name="templateId"
    label="New template"
    hint={chosen && describeLimits(chosen)}
    options={[
      { value: '', label: 'Choose…' },
      ...templates.map(({ id, name }) => ({ value: id, label: name })),
      { value: 'none', label: 'No template' },
    ]}
    bind:value={choice}
  />
  {#if losePrepaid > 0}
    <label class="flex items-center gap-2">
      <input type="checkbox" class="accent-brand size-4" bind:checked={keepPrepaid}>
      Keep prepaid clients paying from credits
    </label>
  {/if}
  {#snippet consequences({ noLongerPrepaid, withoutLimits })}
    {#if noLongerPrepaid > 0}
      <Notice tone="warn"
        >The requests of {plural(noLongerPrepaid, 'client')} will no longer cost credits.</Notice
      >
    {/if}
    {#if withoutLimits > 0}
      <Notice tone="warn">{plural(withoutLimits, 'active client')} will have no limits.</Notice>
    {/if}
  {/snippet}
</BulkDialog>
