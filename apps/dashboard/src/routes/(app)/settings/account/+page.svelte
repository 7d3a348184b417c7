<script lang="ts">
import ProofDialog from '$lib/account/ProofDialog.svelte'
import ProofFields from '$lib/account/ProofFields.svelte'
import { emptyProof } from '$lib/account/proof.ts'
import { api } from '$lib/api.ts'
import { localZone } from '$lib/format/times.ts'
import { Button, Card, dialogs, Field, Form, Page, Query, toasts } from '$lib/kit/index.ts'
import { enter, session } from '$lib/shell/session.svelte.ts'
import { changesOf } from '$lib/state/changes.ts'
import PasswordCard from './PasswordCard.svelte'
import SecondFactorCard from './SecondFactorCard.svelte'
import SignIns from './SignIns.svelte'
import SsoCard from './SsoCard.svelte'

const account = $derived(session.account)
const status = new Query(() => api.account.status.query())
const profile = $state({ name: session.account?.user.name ?? '', email: session.account?.user.email ?? '' })
let saved = { ...profile }
let proof = $state(emptyProof())

async function saveProfile(): Promise<void> {
  const fields = { ...profile }
  await api.account.update.mutate({ ...changesOf(saved, fields), ...proof })
  saved = fields
  proof = emptyProof()
  toasts.show('Profile saved')
}

function remove(): void {
  dialogs.open(ProofDialog, {
    title: 'Delete your account?',
    description:
      'You leave all your teams and are signed out everywhere. Their audit logs keep your email address, and server keys that you made keep working. This cannot be undone.',
    action: 'Delete account',
    danger: true,
    run: (given) => api.account.delete.mutate(given).then(() => enter('', '/sign-in')),
  })
}
</script>

<Page
  title="Account"
  description="An environment's pages show times in its zone, and other pages in this browser's, {localZone}."
>
  <div class="flex max-w-xl flex-col gap-4">
    <Card title="Profile">
      <Form action="Save profile" submit={saveProfile}>
        <Field name="name" label="Name" autocomplete="name" bind:value={profile.name} />
        <Field name="email" label="Email" type="email" autocomplete="username" bind:value={profile.email} />
        {#if profile.email.trim().toLowerCase() !== account?.user.email}
          <ProofFields hint="Needed to change the email address." bind:proof />
        {/if}
      </Form>
    </Card>
    {#if account}
      {#if account.hasPassword || status.data?.passwords}
        <PasswordCard hasPassword={account.hasPassword} />
      {/if}
      {#if status.data?.sso}
        <SsoCard {...status.data.sso} hasPassword={account.hasPassword} />
      {/if}
      <SecondFactorCard {account} />
    {/if}
    <SignIns />
    <Card title="Delete account" description="What you made stays with your teams.">
      <Button class="text-bad" onclick={remove}>Delete account</Button>
    </Card>
  </div>
</Page>
