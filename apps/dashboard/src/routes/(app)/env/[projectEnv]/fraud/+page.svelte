<script lang="ts">
import ShieldCheck from '@lucide/svelte/icons/shield-check'
import { api } from '$lib/api.ts'
import { choiceParam, Filter, List, pageParam, Query } from '$lib/kit/index.ts'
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

<List
  label="Alerts"
  query={alerts}
  paging="pages"
  empty={{
    icon: ShieldCheck,
    title: showsAll ? 'No alerts' : 'No open alerts',
    description: rule
      ? 'Other rules may have some.'
      : 'When a key or an address passes a threshold, the evidence appears here within seconds.',
  }}
>
  {#snippet filters()}
    <Filter name="show" label="Status" any="Open" options={[{ value: 'all', label: 'Open and closed' }]} />
    <Filter
      name="rule"
      label="Rule"
      any="Any rule"
      options={Object.entries(RULE_LABELS).map(([value, label]) => ({ value, label }))}
    />
  {/snippet}
  {#snippet item(alert)}
    <AlertItem {alert} />
  {/snippet}
</List>
