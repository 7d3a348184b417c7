<script lang="ts">
import { untrack } from 'svelte'
import { api } from '../api.ts'
import { FormDialog } from '../kit/index.ts'
import { LimitsDraft } from '../limits/draft.svelte.ts'
import LimitsEditor from '../limits/LimitsEditor.svelte'
import { type Key, keyName } from './key.ts'

let { key }: { key: Key } = $props()

const draft = untrack(() => new LimitsDraft('key', key))

function submit(): Promise<unknown> {
  const ref = { keyId: key.id, clientId: key.clientId }
  return draft.save(
    (changes) => api.key.update.mutate({ ...ref, ...changes }),
    () => api.key.get.query(ref),
  )
}
</script>

<FormDialog
  title="Limits of {keyName(key)}"
  description="A key that replaces this one in a rotation shares them."
  action="Save"
  done="Limits saved"
  wide
  {submit}
>
  <LimitsEditor {draft} hint="They apply as well as the client's." />
</FormDialog>
