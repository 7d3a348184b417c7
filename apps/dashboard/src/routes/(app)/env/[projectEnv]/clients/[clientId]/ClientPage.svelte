<script lang="ts">
import Pencil from '@lucide/svelte/icons/pencil'
import Plus from '@lucide/svelte/icons/plus'
import ScrollText from '@lucide/svelte/icons/scroll-text'
import { goto } from '$app/navigation'
import { api } from '$lib/api.ts'
import { CLIENT_TONES } from '$lib/clients/client.ts'
import { clientLabel } from '$lib/clients/label.ts'
import { formatMs, formatShare, plural } from '$lib/format/numbers.ts'
import { capitalize } from '$lib/format/words.ts'
import IssueKeyDialog from '$lib/keys/IssueKeyDialog.svelte'
import KeyTable from '$lib/keys/KeyTable.svelte'
import { Badge, Button, Card, dialogs, Loaded, Page, pageParam, Query, RowMenu } from '$lib/kit/index.ts'
import RangePicker from '$lib/range/RangePicker.svelte'
import { currentRange } from '$lib/range/range.ts'
import { useScope } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import RequestsChart from '$lib/usage/RequestsChart.svelte'
import { describeUnits } from '$lib/usage/units.ts'
import { clientActions } from '../actions.ts'
import ClientDialog from '../ClientDialog.svelte'
import ClientFacts from './ClientFacts.svelte'
import ClientLimits from './ClientLimits.svelte'
import CreditsCard from './CreditsCard.svelte'
import Ledger from './Ledger.svelte'
import PortalCard from './PortalCard.svelte'
import Refusing from './Refusing.svelte'

const REFRESH = { every: () => 10_000 }

let { clientId }: { clientId: string } = $props()

const { projectEnv, href } = useScope()

const found = new Query(() => api.client.get.query({ projectEnv, clientId }), REFRESH)
const usage = new Query(() => api.usage.series.query({ projectEnv, clientId, ...currentRange() }), REFRESH)
const keys = new Query(() => api.key.list.query({ projectEnv, clientId, page: pageParam() }), REFRESH)
const credits = new Query(
  () => api.credits.get.query({ projectEnv, clientId, page: pageParam('ledger'), limit: 10 }),
  REFRESH,
)

const client = $derived(found.data)
const summary = $derived.by(() => {
  const totals = usage.data?.totals
  if (!totals?.total) return undefined
  return `${plural(totals.total, 'request')} · ${describeUnits(totals.units)} · ${formatShare(totals.success, totals.total)} succeeded · p95 ${formatMs(totals.p95)}`
})
</script>

<Page title={client?.name ?? 'Client'} back={{ href: href('/clients'), label: 'Clients' }}>
  {#snippet badge()}
    {#if client}
      <Badge tone={CLIENT_TONES[client.status]}>{capitalize(client.status)}</Badge>
    {/if}
  {/snippet}
  {#snippet actions()}
    <Button icon={ScrollText} href={href('/logs', { client: clientId })}>View logs</Button>
    {#if client && session.can('write')}
      <Button icon={Pencil} onclick={() => dialogs.open(ClientDialog, { client })}>Edit</Button>
      <Button
        variant="primary"
        icon={Plus}
        onclick={() => dialogs.open(IssueKeyDialog, { clientId, clientName: clientLabel(client) })}
        >Issue key</Button
      >
      <RowMenu name="this client" items={clientActions(client, () => goto(href('/clients')))} />
    {/if}
  {/snippet}
  <Loaded query={found} lines={12}>
    {#snippet children(loaded)}
      <div class="flex flex-col gap-4">
        <Refusing {clientId} />
        <div class="grid gap-4 md:grid-cols-[2fr_1fr]">
          <ClientLimits client={loaded} />
          <CreditsCard {clientId} query={credits} />
        </div>
        <Card title="Requests" description={summary}>
          {#snippet actions()}
            <RangePicker />
          {/snippet}
          <Loaded query={usage} lines={6}>
            {#snippet children({ points })}
              <RequestsChart {points} />
            {/snippet}
          </Loaded>
        </Card>
        <KeyTable
          title="Keys"
          query={keys}
          lines={2}
          paging="pages-if-several"
          empty={{ title: 'This client has no keys yet.' }}
        />
        {#if credits.data?.pagination.total}
          <Ledger credits={credits.data} />
        {/if}
        <PortalCard {clientId} clientName={loaded.name} />
        <ClientFacts client={loaded} />
      </div>
    {/snippet}
  </Loaded>
</Page>
