<script lang="ts">
import Field from '$lib/kit/Field.svelte'
import FormDialog from '$lib/kit/FormDialog.svelte'
import { api } from '../api.ts'
import { type Key, keyName, readName } from './key.ts'

let { key }: { key: Key } = $props()

// svelte-ignore state_referenced_locally
let name = $state(key.name ?? '')

const submit = async (): Promise<unknown> => api.renameKey.mutate({ keyId: key.id, name: readName(name) })
</script>

<FormDialog
  title="Rename {keyName(key)}"
  description="The key itself stays the same."
  action="Rename"
  done="Key renamed"
  {submit}
>
  <Field name="name" label="Name" bind:value={name} />
</FormDialog>
