<script lang="ts">
import CodeField from '$lib/account/CodeField.svelte'
import { api } from '$lib/api.ts'
import { Button, Field, Form, Loaded, Query } from '$lib/kit/index.ts'
import Solo from '$lib/shell/Solo.svelte'
import { enter } from '$lib/shell/session.svelte.ts'
import Or from '$lib/sso/Or.svelte'
import SsoForm from '$lib/sso/SsoForm.svelte'
import { linkToken } from '../link-token.ts'
import NewPassword from '../NewPassword.svelte'

const invitation = new Query(async () => {
  const [preview, status, account] = await Promise.all([
    api.invitation.preview.query({ token: linkToken() }),
    api.account.status.query(),
    api.account.get.query().catch(() => undefined),
  ])
  return { ...preview, ...status, signedIn: account?.user.email === preview.email }
})

let hasAccount = $state(false)
let name = $state('')
let password = $state('')
let code = $state('')

async function join(email: string, signedIn: boolean): Promise<void> {
  if (hasAccount) await api.account.signIn.mutate({ email, password, code })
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
    {#snippet children({ email, signedIn, sso, passwords })}
      {#if sso && !signedIn}
        <SsoForm {...sso} purpose={{ kind: 'invitation', token: linkToken() }}>
          {#if !passwords}
            <Field name="email" label="Email" value={email} readonly />
          {/if}
        </SsoForm>
        {#if passwords}
          <Or />
        {/if}
      {/if}
      {#if passwords || signedIn}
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
            <CodeField onDemand bind:value={code} />
          {:else if !signedIn}
            <Field name="name" label="Your name" autocomplete="name" bind:value={name} />
            <NewPassword bind:value={password} />
          {/if}
        </Form>
      {/if}
    {/snippet}
  </Loaded>
  {#snippet footer()}
    {#if invited?.passwords && !invited.signedIn}
      <Button variant="ghost" onclick={() => (hasAccount = !hasAccount)}>
        {hasAccount ? 'I need a new account' : 'I already have an account'}
      </Button>
    {/if}
  {/snippet}
</Solo>
