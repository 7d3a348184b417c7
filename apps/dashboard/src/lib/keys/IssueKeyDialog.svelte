<script lang="ts">
import { api } from '../api.ts'
import { readJsonObject, readList } from '../format/input.ts'
import { Field, FormDialog } from '../kit/index.ts'
import { LimitsDraft } from '../limits/draft.svelte.ts'
import LimitsEditor from '../limits/LimitsEditor.svelte'
import ExpiryField from './ExpiryField.svelte'
import { readExpiry } from './expiry.ts'
import { showNewKey } from './key.ts'

let { clientId, clientName }: { clientId: string; clientName: string } = $props()

const typed = $state({ name: '', scopes: '*', expiry: { choice: '90', date: '' }, metadata: '' })
const draft = new LimitsDraft('key')

async function submit(): Promise<void> {
  const fields = {
    clientId,
    name: typed.name.trim() || null,
    scopes: readList(typed.scopes),
    expiresAt: readExpiry(typed.expiry),
    metadata: readJsonObject('metadata', typed.metadata),
  }
  showNewKey(await draft.save((limits) => api.key.create.mutate({ ...fields, ...limits })))
}
</script>

<FormDialog title="Issue a key to {clientName}" action="Issue key" {submit}>
  <Field name="name" label="Name" optional bind:value={typed.name} />
  <Field
    name="scopes"
    label="Scopes"
    mono
    hint="Separated by commas or spaces. * grants all. They cannot be changed later."
    bind:value={typed.scopes}
  />
  <ExpiryField bind:expiry={typed.expiry} />
  <LimitsEditor {draft} hint="They apply as well as the client's." />
  <Field
    name="metadata"
    label="Metadata"
    optional
    mono
    rows={2}
    hint="A JSON object. Whoever holds the key can read it."
    bind:value={typed.metadata}
  />
</FormDialog>
