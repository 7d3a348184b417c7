<script lang="ts">
import { formatCount } from '$lib/format/numbers.ts'
import Badge from '$lib/kit/Badge.svelte'
import Card from '$lib/kit/Card.svelte'
import Loaded from '$lib/kit/Loaded.svelte'
import Time from '$lib/kit/Time.svelte'
import { Query } from '$lib/state/query.svelte.ts'
import { api } from '../api.ts'
import Limits from './Limits.svelte'

const EXPIRIES_SHOWN = 4

// Often, since a limit may last a minute.
const allowance = new Query(() => Promise.all([api.limits.query({}), api.credits.query({})]), {
  every: () => 15_000,
})

const credits = $derived(allowance.data?.[1])
</script>

<div class={['grid gap-5', credits?.prepaid && 'md:grid-cols-[3fr_2fr]']}>
  <Card title="Limits" description="All of your keys share these.">
    <Loaded query={allowance} lines={2} quiet>
      {#snippet children([{ data }])}
        {#if data.length > 0}
          <Limits limits={data} />
        {:else}
          <p class="text-muted">Your account has no limits{credits?.prepaid ? ' but its credits' : ''}.</p>
        {/if}
      {/snippet}
    </Loaded>
  </Card>
  {#if credits?.prepaid}
    {@const { balance, monthlyCredits, expiring } = credits}
    {@const later = expiring.slice(EXPIRIES_SHOWN).reduce((sum, { amount }) => sum + amount, 0)}
    <Card title="Credits" description="Each request takes its cost in units from this balance.">
      <p class="flex items-center gap-2">
        <span class="text-2xl font-semibold tracking-tight tabular-nums">{formatCount(balance)}</span>
        {#if balance <= 0}
          <Badge tone="bad">Out of credits</Badge>
        {/if}
      </p>
      <ul class="text-muted mt-1 text-xs leading-5">
        {#if monthlyCredits}
          <li>Your plan adds {formatCount(monthlyCredits)} each month.</li>
        {/if}
        {#each expiring.slice(0, EXPIRIES_SHOWN) as { amount, expiresAt }}
          <li>{formatCount(amount)} will expire on <Time at={expiresAt} format="minute" />.</li>
        {/each}
        {#if later > 0}
          <li>{formatCount(later)} more will expire after that.</li>
        {/if}
      </ul>
    </Card>
  {/if}
</div>
