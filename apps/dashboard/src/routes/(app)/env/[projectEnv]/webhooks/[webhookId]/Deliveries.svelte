<script lang="ts">
import { api } from '$lib/api.ts'
import { capitalize, optionsOf } from '$lib/format/words.ts'
import { choiceParam, dialogs, Filter, List, pageParam, Query } from '$lib/kit/index.ts'
import DeliverySheet from './DeliverySheet.svelte'
import { type Delivery, describeAttempt, redeliver, STATUS_TONES, STATUSES } from './delivery.ts'

let { webhookId }: { webhookId: string } = $props()

const status = $derived(choiceParam('status', STATUSES))
const deliveries: Query<Awaited<ReturnType<typeof load>>> = new Query(load, {
  every: () => (deliveries.data?.data.some((each) => each.status === 'pending') ? 2000 : 10_000),
})

function load() {
  return api.webhook.listDeliveries.query({ webhookId, status, page: pageParam(), limit: 25 })
}

function open(delivery: Delivery): void {
  let latest = delivery
  function current(): Delivery {
    latest = deliveries.data?.data.find(({ id }) => id === delivery.id) ?? latest
    return latest
  }
  dialogs.open(DeliverySheet, { current })
}
</script>

{#snippet eventCell(delivery: Delivery)}
  <button type="button" class="row-link font-mono text-xs" onclick={() => open(delivery)}>
    {delivery.type}
  </button>
{/snippet}

<List
  label="Deliveries"
  query={deliveries}
  columns={[
    { heading: 'Event', cell: eventCell },
    { heading: 'Status', badge: ({ status }) => ({ label: capitalize(status), tone: STATUS_TONES[status] }) },
    {
      heading: 'Last attempt',
      from: 'sm',
      class: 'fill text-muted',
      text: ({ attempts }) => describeAttempt(attempts[0]),
    },
    { heading: 'Attempts', from: 'xl', count: ({ attempts }) => attempts.length },
    { heading: 'Time', from: 'sm', time: ({ at }) => at, format: 'second' },
  ]}
  nameOf={(delivery) => delivery.type}
  menu={(delivery) => [
    { label: 'Details', run: () => open(delivery) },
    { label: 'Redeliver', run: () => redeliver(delivery) },
  ]}
  title="Deliveries"
  paging="pages"
  empty={{ title: status ? `No ${status} deliveries` : 'Nothing sent yet. Try a test event.' }}
>
  {#snippet actions()}
    <div class="w-32">
      <Filter name="status" label="Status" any="Any status" options={optionsOf(STATUSES)} />
    </div>
  {/snippet}
</List>
