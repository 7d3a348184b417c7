<script lang="ts">
import { api } from '$lib/api.ts'
import { Loaded, Notice, Query } from '$lib/kit/index.ts'
import Solo from '$lib/shell/Solo.svelte'
import OwnerForm from '../OwnerForm.svelte'

const status = new Query(() => api.account.status.query())
</script>

<Solo title="Create an account">
  <Loaded query={status}>
    {#snippet children(known)}
      {#if known.openSignUp}
        <OwnerForm
          status={known}
          purpose={{ kind: 'signUp' }}
          create={(owner) => api.account.signUp.mutate(owner)}
        />
      {:else}
        <Notice>Accounts here are by invitation. Ask an admin of your team for a link.</Notice>
      {/if}
    {/snippet}
  </Loaded>
  {#snippet footer()}
    Have an account? <a class="link" href="/sign-in">Sign in</a>
  {/snippet}
</Solo>
