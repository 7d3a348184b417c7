<script lang="ts">
import { api } from '../api.ts'
import { Field, FormDialog } from '../kit/index.ts'
import ExpiryField from './ExpiryField.svelte'
import { readExpiry } from './expiry.ts'
import type { Key } from './key.ts'

let { key }: { key: Key } = $props()

let name = $derived(key.name ?? '')
let expiry = $state({ choice: 'keep', date: '' })

function submit(): Promise<unknown> {
  return api.key.update.mutate({
    keyId: key.id,
    clientId: key.clientId,
    name: name === (key.name ?? '') ? undefined : name.trim() || null,
    expiresAt: readExpiry(expiry),
  })
}
</script>

<FormDialog
  title="Edit key"
  description="The key itself stays the same."
  action="Save"
  done="Key saved"
  {submit}
>
  <Field name="name" label="Name" optional bind:value={name} />
  <ExpiryField current={key.expiresAt} bind:expiry />
</FormDialog>
