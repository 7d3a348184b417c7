<script lang="ts">
import { renewRecoveryCodes, setUpSecondFactor, turnOffSecondFactor } from '$lib/account/second-factor.ts'
import { Badge, Button, Card, Notice } from '$lib/kit/index.ts'
import type { Account } from '$lib/shell/session.svelte.ts'

const FEW_CODES = 3

let { account }: { account: Account } = $props()

const left = $derived(account.recoveryCodesLeft)
const codesLeft = $derived(`You have ${left || 'no'} recovery code${left === 1 ? '' : 's'} left.`)
const requiredBy = $derived(
  new Intl.ListFormat('en-GB').format(
    account.teams.filter((team) => team.requireSecondFactor).map(({ name }) => name),
  ),
)
</script>

<Card title="Second factor" description="A code from an authenticator app, asked for at each sign-in.">
  {#snippet actions()}
    <Badge tone={account.hasSecondFactor ? 'good' : 'neutral'}
      >{account.hasSecondFactor ? 'On' : 'Off'}</Badge
    >
  {/snippet}
  <div class="flex flex-col gap-3">
    {#if requiredBy}
      <p class="wrap-anywhere">Required by {requiredBy}.</p>
    {/if}
    {#if account.hasSecondFactor}
      {#if left <= FEW_CODES}
        <Notice tone="warn">{codesLeft} Get new ones.</Notice>
      {:else}
        <p>{codesLeft}</p>
      {/if}
      <div class="flex flex-wrap gap-2">
        <Button onclick={renewRecoveryCodes}>New recovery codes</Button>
        <Button onclick={setUpSecondFactor}>Move to a new device</Button>
        {#if !requiredBy}
          <Button class="text-bad" onclick={turnOffSecondFactor}>Turn off</Button>
        {/if}
      </div>
    {:else}
      <Button variant="primary" class="self-start" onclick={setUpSecondFactor}>Set up second factor</Button>
    {/if}
  </div>
</Card>
