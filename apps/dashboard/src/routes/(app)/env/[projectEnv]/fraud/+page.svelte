<script lang="ts">
import ShieldCheck from '@lucide/svelte/icons/shield-check'
import { api } from '$lib/api.ts'
import {
  Card,
  choiceParam,
  Empty,
  Filter,
  Loaded,
  Pagination,
  pageParam,
  Query,
  Toolbar,
} from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import AlertItem from './AlertItem.svelte'
import { type Alert, RULE_LABELS } from './words.ts'

const { projectEnv } = useScope()

const rule = $derived(choiceParam('rule', Object.keys(RULE_LABELS) as Alert['rule'][]))
const showsAll = $derived(choiceParam('show', ['all']) !== undefined)

const alerts = new Query(
  () =>
    api.fraudAlert.list.query({
      projectEnv,
      rule,
      status: showsAll ? undefined : 'open',
      page: pageParam(),
      limit: 20,
    }),
  { every: () => 10_000 },
)
</script>

<Toolbar>
  <Filter name="show" label="Status" any="Open" options={[{ value: 'all', label: 'Open and closed' }]} />
  <Filter
    name="rule"
    label="Rule"
    any="Any rule"
    options={Object.entries(RULE_LABELS).map(([value, label]) => ({ value, label }))}
  />
</Toolbar>
<Card flush>
  <Loaded query={alerts}>
    {#snippet children({ data, pagination })}
      {#if data.length > 0}
        <ul aria-label="Alerts" class="divide-y">
          {#each data as alert (alert.id)}
            <AlertItem {alert} />
          {/each}
        </ul>
      {:else}
        <Empty
          icon={ShieldCheck}
          title={showsAll ? 'No alerts' : 'No open alerts'}
          description={rule
            ? 'Other rules may have some.'
            : 'When a key or an address passes a threshold, the evidence appears here within seconds.'}
        />
      {/if}
      <Pagination {...pagination} />
    {/snippet}
  </Loaded>
</Card>
