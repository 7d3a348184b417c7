<script lang="ts">
import { api } from '$lib/api.ts'
import { capitalize } from '$lib/format/words.ts'
import {
  Badge,
  Card,
  choiceParam,
  dialogs,
  Empty,
  Filter,
  Loaded,
  Pagination,
  pageParam,
  Query,
  RowMenu,
  Table,
  Time,
} from '$lib/kit/index.ts'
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

<Card title="Deliveries" flush>
  {#snippet actions()}
    <div class="w-32">
      <Filter
        name="status"
        label="Status"
        any="Any status"
        options={STATUSES.map((value) => ({ value, label: capitalize(value) }))}
      />
    </div>
  {/snippet}
  <Loaded query={deliveries}>
    {#snippet children({ data, pagination })}
      <Table
        label="Deliveries"
        columns={[
          'Event',
          'Status',
          ['Last attempt', 'wide'],
          ['Attempts', 'num wider'],
          ['Time', 'wide'],
          '',
        ]}
        rows={data}
        key={({ id }) => id}
      >
        {#snippet cells(delivery)}
          <td>
            <button type="button" class="row-link font-mono text-xs" onclick={() => open(delivery)}>
              {delivery.type}
            </button>
          </td>
          <td><Badge tone={STATUS_TONES[delivery.status]}>{capitalize(delivery.status)}</Badge></td>
          <td class="wide fill text-muted">
            <p class="truncate">{describeAttempt(delivery.attempts[0])}</p>
          </td>
          <td class="num wider">{delivery.attempts.length}</td>
          <td class="wide text-muted"><Time at={delivery.at} format="second" /></td>
          <td>
            <RowMenu
              name={delivery.type}
              items={[
                { label: 'Details', run: () => open(delivery) },
                { label: 'Redeliver', run: () => redeliver(delivery) },
              ]}
            />
          </td>
        {/snippet}
        {#snippet empty()}
          <Empty title={status ? `No ${status} deliveries` : 'Nothing sent yet. Try a test event.'} />
        {/snippet}
      </Table>
      <Pagination {...pagination} />
    {/snippet}
  </Loaded>
</Card>
