<script lang="ts">
import { untrack } from 'svelte'
import { api, type Outputs } from '$lib/api.ts'
import { clientLabel } from '$lib/clients/label.ts'
import { FormDialog } from '$lib/kit/index.ts'
import { LimitsDraft } from '$lib/limits/draft.svelte.ts'
import LimitsEditor from '$lib/limits/LimitsEditor.svelte'

let { client }: { client: Outputs['client']['get'] } = $props()

const draft = untrack(() => new LimitsDraft('client', client, client.template))

function submit(): Promise<unknown> {
  const ref = { clientId: client.id }
  return draft.save(
    (changes) => api.client.update.mutate({ ...ref, ...changes }),
    () => api.client.get.query(ref),
  )
}
</script>

<FormDialog
  title="Limits of {clientLabel(client)}"
  description="A change holds at once, for this client only. What it has used stays used."
  action="Save"
  done="Limits saved"
  wide
  {submit}
>
  <LimitsEditor {draft} hint="All its keys share them." />
</FormDialog>
