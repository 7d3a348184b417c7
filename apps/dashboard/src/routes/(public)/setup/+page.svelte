<script lang="ts">
import { api } from '$lib/api.ts'
import { Button, Loaded, Notice, Query } from '$lib/kit/index.ts'
import Solo from '$lib/shell/Solo.svelte'
import { linkToken } from '../link-token.ts'
import OwnerForm from '../OwnerForm.svelte'

const status = new Query(() => api.account.status.query())
</script>

<Solo title="Set up Apikee" description="Create the account that owns this installation.">
  <Loaded query={status}>
    {#snippet children(known)}
      {#if known.setUp}
        <Notice>Apikee is already set up.</Notice>
        <Button href="/sign-in" variant="primary" class="mt-4 w-full">Sign in</Button>
      {:else if linkToken()}
        <OwnerForm
          status={known}
          purpose={{ kind: 'setUp', token: linkToken() }}
          create={(owner) => api.account.setUp.mutate({ ...owner, token: linkToken() })}
        />
      {:else}
        <Notice>Open the set-up link that the platform printed in its terminal when it started.</Notice>
      {/if}
    {/snippet}
  </Loaded>
</Solo>
