<script lang="ts">
import { formatCount } from '$lib/format/numbers.ts'
import { Button, Card, dialogs, Loaded, type Query, Time } from '$lib/kit/index.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { type Credits, ENTRY_LABELS } from './credits.ts'
import GrantDialog from './GrantDialog.svelte'

const GRANTS_SHOWN = 4

let { clientId, query }: { clientId: string; query: Query<Credits> } = $props()
</script>

{#snippet grantList(grants: Credits['grants'])}
  <ul class="divide-y border-t">
    {#each grants as grant (grant.id)}
      <li class="py-1.5">
        <p class="flex justify-between gap-2">
          <span class="truncate">{grant.note ?? ENTRY_LABELS[grant.kind]}</span>
          <span class="shrink-0 tabular-nums"
            >{formatCount(grant.remaining)}
            <span class="text-muted">of {formatCount(grant.amount)} left</span></span
          >
        </p>
        <p class="text-muted text-xs">
          {grant.expiresAt ? 'Expires' : ''}
          <Time at={grant.expiresAt} format="minute" otherwise="Never expires" />
        </p>
      </li>
    {/each}
  </ul>
{/snippet}

<Card title="Credits">
  {#snippet actions()}
    {@const credits = query.data}
    {#if credits && session.can('write')}
      <Button onclick={() => dialogs.open(GrantDialog, { clientId, credits })}>Top up</Button>
    {/if}
  {/snippet}
  <Loaded {query} lines={3}>
    {#snippet children({ prepaid, balance, monthlyCredits, grants, pagination })}
      {#if prepaid || pagination.total > 0}
        <p class={['text-2xl font-semibold tracking-tight', prepaid && balance <= 0 && 'text-bad']}>
          {formatCount(balance)}
        </p>
        <p class="text-muted mb-2 text-xs">
          {#if !prepaid}
            Not in use: this client does not pay from credits.
          {:else if monthlyCredits !== null}
            Its template adds {formatCount(monthlyCredits)} in each cycle.
          {:else}
            Each request takes its cost from this balance.
          {/if}
        </p>
        {#if grants.length > 0}
          {@render grantList(grants.slice(0, GRANTS_SHOWN))}
        {/if}
        {#if grants.length > GRANTS_SHOWN}
          <details>
            <summary class="text-muted py-1.5">{grants.length - GRANTS_SHOWN} more</summary>
            {@render grantList(grants.slice(GRANTS_SHOWN))}
          </details>
        {/if}
      {:else}
        <p class="text-muted">This client does not pay from credits. Its first top-up makes it prepaid.</p>
      {/if}
    {/snippet}
  </Loaded>
</Card>
