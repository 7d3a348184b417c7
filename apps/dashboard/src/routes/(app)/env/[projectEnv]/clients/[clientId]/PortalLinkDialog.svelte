<script lang="ts">
import { api } from '$lib/api.ts'
import { readCount, readList } from '$lib/format/input.ts'
import { Choices, dialogs, Field, FormDialog, SecretDialog } from '$lib/kit/index.ts'

const ACCESS = [
  { value: 'look', label: 'Look', hint: 'See keys, limits, credits and usage.' },
  { value: 'manage', label: 'Manage keys', hint: 'Also create, rename, rotate and revoke keys.' },
]

let { clientId, clientName }: { clientId: string; clientName: string } = $props()

const typed = $state({ access: 'look', scopes: '', maxKeys: '', returnUrl: '' })

const readTerms = () => ({
  manageKeys: true,
  scopes: typed.scopes.trim() ? readList(typed.scopes) : undefined,
  maxKeys: readCount('maxKeys', typed.maxKeys) ?? undefined,
})

async function submit(): Promise<void> {
  const { url } = await api.client.portalLink.mutate({
    clientId,
    returnUrl: typed.returnUrl.trim() || undefined,
    ...(typed.access === 'manage' && readTerms()),
  })
  dialogs.open(SecretDialog, {
    title: 'Portal link',
    description: `Whoever opens it is signed in as ${clientName} for 8 hours. It works once, within 15 minutes, so do not try it yourself.`,
    label: 'Link',
    secret: url,
  })
}
</script>

<FormDialog title="A portal link for {clientName}" action="Make link" {submit}>
  <Choices label="The customer may" options={ACCESS} bind:value={typed.access} />
  {#if typed.access === 'manage'}
    <Field
      name="scopes"
      label="Scopes"
      optional
      mono
      hint="The most that a new key may get. Empty means those of the client's live keys."
      bind:value={typed.scopes}
    />
    <Field
      name="maxKeys"
      label="Keys at most"
      optional
      inputmode="numeric"
      placeholder="10"
      bind:value={typed.maxKeys}
    />
  {/if}
  <Field
    name="returnUrl"
    label="Link back to"
    type="url"
    optional
    placeholder="https://example.com/account"
    bind:value={typed.returnUrl}
  />
</FormDialog>
