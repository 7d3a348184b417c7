<script lang="ts">
import { api } from '$lib/api.ts'
import { Field, FormDialog } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { BLOCK_LENGTHS } from '../words.ts'

const { projectEnv } = useScope()

let address = $state('')
let minutes = $state('1440')
let note = $state('')
</script>

<FormDialog
  title="Block an address"
  description="Every request from it is refused in this environment, whatever its key."
  action="Block address"
  done="Address blocked"
  danger
  submit={() =>
    api.fraudBlock.create.mutate({ projectEnv, address, minutes: Number(minutes), note: note || undefined })}
>
  <Field
    name="address"
    label="Address or CIDR block"
    placeholder="203.0.113.0/24"
    mono
    bind:value={address}
  />
  <Field name="minutes" label="For" options={BLOCK_LENGTHS} bind:value={minutes} />
  <Field name="note" label="Note" optional bind:value={note} />
</FormDialog>
