<script lang="ts">
import CodeField from '$lib/account/CodeField.svelte'
import { api } from '$lib/api.ts'
import { Form, Notice } from '$lib/kit/index.ts'
import Solo from '$lib/shell/Solo.svelte'
import { enter } from '$lib/shell/session.svelte.ts'
import { linkToken } from '../link-token.ts'
import NewPassword from '../NewPassword.svelte'

let password = $state('')
let code = $state('')

async function submit(): Promise<void> {
  await api.account.resetPassword.mutate({ token: linkToken(), password, code })
  await enter()
}
</script>

<Solo title="Choose a new password" description="This signs you out everywhere else.">
  {#if linkToken()}
    <Form action="Set password" {submit} block>
      <NewPassword label="New password" bind:value={password} />
      <CodeField onDemand bind:value={code} />
    </Form>
  {:else}
    <Notice tone="warn">This link is incomplete. Copy all of it, including the part after #.</Notice>
  {/if}
</Solo>
