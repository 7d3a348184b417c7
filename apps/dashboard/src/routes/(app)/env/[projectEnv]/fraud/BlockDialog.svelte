<script lang="ts">
import { untrack } from 'svelte'
import { api } from '$lib/api.ts'
import { clientLabel } from '$lib/clients/label.ts'
import { Field, FormDialog } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { type Alert, BLOCK_LENGTHS } from './words.ts'

/** With an alert, the choice is among its addresses. */
let { alert }: { alert?: Alert } = $props()

const { projectEnv } = useScope()

let address = $state(untrack(() => alert?.blockableAddresses[0] ?? ''))
let minutes = $state('1440')
let note = $state('')

function submit(): Promise<unknown> {
  const block = { address, minutes: Number(minutes) }
  if (alert) return api.fraudAlert.blockAddress.mutate({ alertId: alert.id, ...block })
  return api.fraudBlock.create.mutate({ projectEnv, ...block, note: note || undefined })
}
</script>

<FormDialog
  title="Block an address"
  description="Every request from it is refused in this environment, whatever its key."
  action="Block address"
  done="Address blocked"
  danger
  {submit}
>
  {#if alert}
    <Field
      name="address"
      label="Address"
      hint={alert.key ? `It may be one that ${clientLabel(alert.key)} uses.` : undefined}
      options={alert.blockableAddresses.map((value) => ({ value, label: value }))}
      bind:value={address}
    />
  {:else}
    <Field
      name="address"
      label="Address or CIDR block"
      placeholder="203.0.113.0/24"
      mono
      bind:value={address}
    />
  {/if}
  <Field name="minutes" label="For" options={BLOCK_LENGTHS} bind:value={minutes} />
  {#if !alert}
    <Field name="note" label="Note" optional bind:value={note} />
  {/if}
</FormDialog>
