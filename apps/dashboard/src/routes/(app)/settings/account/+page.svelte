<script lang="ts">
import { api } from '$lib/api.ts'
import { localZone } from '$lib/format/times.ts'
import { Card, Field, Form, Page, toasts } from '$lib/kit/index.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { changesOf } from '$lib/state/changes.ts'

const user = $derived(session.account?.user)
const profile = $state({
  name: session.account?.user.name ?? '',
  email: session.account?.user.email ?? '',
  currentPassword: '',
})
let saved = { name: profile.name, email: profile.email }
let passwords = $state({ currentPassword: '', newPassword: '' })

async function saveProfile(): Promise<void> {
  const { currentPassword, ...fields } = profile
  await api.account.update.mutate({ ...changesOf(saved, fields), currentPassword })
  saved = fields
  profile.currentPassword = ''
  toasts.show('Profile saved')
}

async function changePassword(): Promise<void> {
  await api.account.changePassword.mutate(passwords)
  passwords = { currentPassword: '', newPassword: '' }
  toasts.show('Password changed')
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
        {#if profile.email.trim().toLowerCase() !== user?.email}
          <Field
            name="currentPassword"
            label="Password"
            type="password"
            autocomplete="current-password"
            hint="Needed to change the email address."
            bind:value={profile.currentPassword}
          />
        {/if}
      </Form>
    </Card>
    <Card title="Password" description="Changing it signs you out everywhere else.">
      <Form action="Change password" submit={changePassword}>
        <Field
          name="currentPassword"
          label="Current password"
          type="password"
          autocomplete="current-password"
          bind:value={passwords.currentPassword}
        />
        <Field
          name="newPassword"
          label="New password"
          type="password"
          autocomplete="new-password"
          hint="At least 12 characters."
          bind:value={passwords.newPassword}
        />
      </Form>
    </Card>
  </div>
</Page>
