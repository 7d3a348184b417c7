<script lang="ts">
import CodeField from '$lib/account/CodeField.svelte'
import { api } from '$lib/api.ts'
import { Form, Notice, Query } from '$lib/kit/index.ts'
import Solo from '$lib/shell/Solo.svelte'
import { enter } from '$lib/shell/session.svelte.ts'
import { linkToken } from '../link-token.ts'
import NewPassword from '../NewPassword.svelte'

const status = new Query(() => api.account.status.query())
let password = $state('')
let code = $state('')

async function submit(): Promise<void> {
  await api.account.resetPassword.mutate({ token: linkToken(), password, code })
  await enter()
}
</script>

<Solo title="Choose a new password" description="This signs you out everywhere else.">
  {#if status.data?.passwords === false}
    <Notice tone="warn"
      >Passwords are turned off here. <a class="underline" href="/sign-in">Use single sign-on</a>.</Notice
    >
  {:else if linkToken()}
    <Form action="Set password" {submit} block>
      <NewPassword label="New password" bind:value={password} />
      <CodeField onDemand bind:value={code} />
    </Form>
  {:else}
    <Notice tone="warn">This link is incomplete. Copy all of it, including the part after #.</Notice>
  {/if}
</Solo>
