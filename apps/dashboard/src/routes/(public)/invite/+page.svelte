<script lang="ts">
import { api } from '$lib/api.ts'
import { Button, Field, Form, Loaded, Query } from '$lib/kit/index.ts'
import Solo from '$lib/shell/Solo.svelte'
import { enter } from '$lib/shell/session.svelte.ts'
import { linkToken } from '../link-token.ts'
import NewPassword from '../NewPassword.svelte'

const invitation = new Query(async () => {
  const [preview, account] = await Promise.all([
    api.invitation.preview.query({ token: linkToken() }),
    api.account.get.query().catch(() => undefined),
  ])
  return { ...preview, signedIn: account?.user.email === preview.email }
})

let hasAccount = $state(false)
let name = $state('')
let password = $state('')

async function join(email: string, signedIn: boolean): Promise<void> {
  if (hasAccount) await api.account.signIn.mutate({ email, password })
  const newAccount = signedIn || hasAccount ? {} : { name, password }
  const { team } = await api.invitation.accept.mutate({ token: linkToken(), ...newAccount })
  await enter(team.id)
}

const invited = $derived(invitation.data)
</script>

<Solo
  title={invited ? `Join ${invited.teamName}` : 'Invitation'}
  description={invited && `${invited.invitedBy} invited you, with the role of ${invited.role}.`}
>
  <Loaded query={invitation}>
    {#snippet children({ email, signedIn })}
      <Form action="Join team" submit={() => join(email, signedIn)} block>
        <Field name="email" label="Email" autocomplete="username" value={email} readonly />
        {#if hasAccount}
          <Field
            name="password"
            label="Password"
            type="password"
            autocomplete="current-password"
            bind:value={password}
          />
        {:else if !signedIn}
          <Field name="name" label="Your name" autocomplete="name" bind:value={name} />
          <NewPassword bind:value={password} />
        {/if}
      </Form>
    {/snippet}
  </Loaded>
  {#snippet footer()}
    {#if invited && !invited.signedIn}
      <Button variant="ghost" onclick={() => (hasAccount = !hasAccount)}>
        {hasAccount ? 'I need a new account' : 'I already have an account'}
      </Button>
    {/if}
  {/snippet}
</Solo>
