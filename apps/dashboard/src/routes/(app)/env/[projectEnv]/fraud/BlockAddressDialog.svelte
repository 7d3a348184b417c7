<script lang="ts">
import { untrack } from 'svelte'
import { api } from '$lib/api.ts'
import { Field, FormDialog } from '$lib/kit/index.ts'
import { type Alert, BLOCK_LENGTHS } from './words.ts'

let { alert }: { alert: Alert } = $props()

let address = $state(untrack(() => alert.blockableAddresses[0] ?? ''))
let minutes = $state('1440')
</script>

<FormDialog
  title="Block an address"
  description="Every request from it is refused in this environment, whatever its key."
  action="Block address"
  done="Address blocked"
  danger
  submit={() => api.fraudAlert.blockAddress.mutate({ alertId: alert.id, address, minutes: Number(minutes) })}
>
  <Field
    name="address"
    label="Address"
    hint={alert.key ? `It may be one that ${alert.key.clientName} uses.` : undefined}
    options={alert.blockableAddresses.map((value) => ({ value, label: value }))}
    bind:value={address}
  />
  <Field name="minutes" label="For" options={BLOCK_LENGTHS} bind:value={minutes} />
</FormDialog>
