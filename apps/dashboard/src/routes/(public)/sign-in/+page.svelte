<script lang="ts">
import { goto } from '$app/navigation'
import CodeField from '$lib/account/CodeField.svelte'
import { api } from '$lib/api.ts'
import { Field, Form, Loaded, param, Query } from '$lib/kit/index.ts'
import Solo from '$lib/shell/Solo.svelte'
import { enter } from '$lib/shell/session.svelte.ts'
import Or from '$lib/sso/Or.svelte'
import SsoForm from '$lib/sso/SsoForm.svelte'
import { nextUrl } from './next-url.ts'

const status = new Query(() => api.account.status.query())
const credentials = $state({ email: '', password: '', code: '' })

$effect(() => {
  if (status.data?.setUp === false) void goto('/setup', { replaceState: true })
})

async function submit(): Promise<void> {
  await api.account.signIn.mutate(credentials)
  await enter(undefined, nextUrl(param('next')))
}
</script>

<Solo title="Sign in">
  <Loaded query={status} lines={4}>
    {#snippet children({ sso, passwords })}
      {#if sso}
        <SsoForm {...sso} purpose={{ kind: 'signIn', next: param('next') }} />
      {/if}
      {#if sso && passwords}
        <Or />
      {/if}
      {#if passwords}
        <Form action="Sign in" {submit} block>
          <Field
            name="email"
            label="Email"
            type="email"
            autocomplete="username"
            bind:value={credentials.email}
          />
          <Field
            name="password"
            label="Password"
            type="password"
            autocomplete="current-password"
            bind:value={credentials.password}
          />
          <CodeField onDemand bind:value={credentials.code} />
        </Form>
      {/if}
    {/snippet}
  </Loaded>
  {#snippet footer()}
    {#if status.data?.openSignUp}
      <p class="mb-2">New here? <a class="link" href="/sign-up">Create an account</a></p>
    {/if}
    {#if status.data?.passwords}
      <details>
        <summary class="hover:text-ink inline-block rounded">Forgot your password?</summary>
        <p class="mt-2">
          Whoever runs this platform can make you a reset link with
          <code class="whitespace-nowrap">apikee user reset-password EMAIL</code>
        </p>
      </details>
    {/if}
  {/snippet}
</Solo>
