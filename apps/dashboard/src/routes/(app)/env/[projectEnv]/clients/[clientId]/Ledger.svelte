<script lang="ts">
import { formatCount } from '$lib/format/numbers.ts'
import { List } from '$lib/kit/index.ts'
import { type Credits, ENTRY_LABELS, type Entry } from './credits.ts'

let { credits }: { credits: Credits } = $props()
</script>

{#snippet entryCell({ kind, note }: Entry)}
  {ENTRY_LABELS[kind]} <span class="text-muted ml-1">{note}</span>
{/snippet}
{#snippet amountCell({ amount }: Entry)}
  <span class={[amount > 0 && 'text-good']}>{amount > 0 ? '+' : ''}{formatCount(amount)}</span>
{/snippet}

<List
  label="Ledger"
  title="Ledger"
  description="Every change of the balance, newest first. Spending is added up by the hour."
  rows={credits.ledger}
  pagination={credits.pagination}
  columns={[
    { heading: 'Time', from: 'sm', phone: 'bare', time: (entry) => entry.at, format: 'minute' },
    { heading: 'Entry', class: 'fill', cell: entryCell, tooltip: (entry) => entry.note },
    {
      heading: 'Reference',
      from: 'xl',
      class: 'text-muted max-w-52 truncate',
      text: (entry) => entry.idempotencyKey,
      tooltip: (entry) => entry.idempotencyKey,
    },
    { heading: 'Amount', class: 'num', cell: amountCell },
    { heading: 'Balance', count: (entry) => entry.balance },
  ]}
  paging="pages-if-several"
  pageName="ledger"
/>
