<script lang="ts">
import { goto } from '$app/navigation'
import CodeField from '$lib/account/CodeField.svelte'
import { api } from '$lib/api.ts'
import { Field, Form, param, Query } from '$lib/kit/index.ts'
import Solo from '$lib/shell/Solo.svelte'
import { enter } from '$lib/shell/session.svelte.ts'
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
  <Form action="Sign in" {submit} block>
    <Field name="email" label="Email" type="email" autocomplete="username" bind:value={credentials.email} />
    <Field
      name="password"
      label="Password"
      type="password"
      autocomplete="current-password"
      bind:value={credentials.password}
    />
    <CodeField onDemand bind:value={credentials.code} />
  </Form>
  {#snippet footer()}
    {#if status.data?.openSignUp}
      <p class="mb-2">New here? <a class="link" href="/sign-up">Create an account</a></p>
    {/if}
    <details>
      <summary class="hover:text-ink inline-block rounded">Forgot your password?</summary>
      <p class="mt-2">
        Whoever runs this platform can make you a reset link with
        <code class="whitespace-nowrap">apikee user reset-password EMAIL</code>
      </p>
    </details>
  {/snippet}
</Solo>
