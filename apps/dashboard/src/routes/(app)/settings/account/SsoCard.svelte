<script lang="ts">
import ProofDialog from '$lib/account/ProofDialog.svelte'
import { api } from '$lib/api.ts'
import { Badge, Button, Card, dialogs, Loaded, Query } from '$lib/kit/index.ts'
import { beginSso } from '$lib/sso/begin.ts'
import SsoGate from '$lib/sso/SsoGate.svelte'

let { publicUrl, hasPassword }: { publicUrl: string; hasPassword: boolean } = $props()

const connection = new Query(() => api.sso.get.query())

function connect(): void {
  dialogs.open(ProofDialog, {
    title: 'Connect single sign-on',
    description: 'Next you sign in at your provider. From then on, that sign-in opens this account.',
    action: 'Continue',
    run: (proof) => beginSso({ kind: 'connect', ...proof }),
  })
}

function disconnect(): void {
  dialogs.open(ProofDialog, {
    title: 'Disconnect single sign-on?',
    description: 'You then sign in with your password. This signs you out everywhere else.',
    action: 'Disconnect',
    done: 'Single sign-on disconnected',
    danger: true,
    run: (proof) => api.sso.disconnect.mutate(proof),
  })
}
</script>

<Card title="Single sign-on" description="Sign in through your organisation's provider.">
  {#snippet actions()}
    {#if connection.data?.identity}
      <Badge tone="good">Connected</Badge>
    {/if}
  {/snippet}
  <Loaded query={connection} lines={1}>
    {#snippet children({ identity })}
      {#if identity}
        <p class="wrap-anywhere">
          You sign in as {identity.email ?? identity.subject} at {new URL(identity.issuer).host}.
          {hasPassword ? '' : 'It is your only way in.'}
        </p>
        {#if hasPassword}
          <Button class="text-bad mt-3" onclick={disconnect}>Disconnect</Button>
        {/if}
      {:else}
        <SsoGate {publicUrl}><Button class="self-start" onclick={connect}>Connect</Button></SsoGate>
      {/if}
    {/snippet}
  </Loaded>
</Card>
