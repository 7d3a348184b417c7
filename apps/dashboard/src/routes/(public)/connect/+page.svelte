<script lang="ts">
import CodeField from '$lib/account/CodeField.svelte'
import { api } from '$lib/api.ts'
import { Loaded, Notice, Query } from '$lib/kit/index.ts'
import Solo from '$lib/shell/Solo.svelte'
import SsoForm from '$lib/sso/SsoForm.svelte'
import { linkToken } from '../link-token.ts'

const status = new Query(() => api.account.status.query())
let code = $state('')
</script>

<Solo
  title="Connect single sign-on"
  description="It becomes the way into your account. This removes your password and signs you out everywhere else."
>
  <Loaded query={status} lines={1}>
    {#snippet children({ sso })}
      {#if !sso}
        <Notice tone="warn">Single sign-on is not set up here.</Notice>
      {:else if linkToken()}
        <SsoForm {...sso} purpose={{ kind: 'link', token: linkToken(), code }}>
          <CodeField onDemand bind:value={code} />
        </SsoForm>
      {:else}
        <Notice tone="warn">This link is incomplete. Copy all of it, including the part after #.</Notice>
      {/if}
    {/snippet}
  </Loaded>
</Solo>
