<script lang="ts">
import Download from '@lucide/svelte/icons/download'
import type { Snippet } from 'svelte'
import { writeCsv } from '$lib/format/csv.ts'
import { formatCount, plural } from '$lib/format/numbers.ts'
import { capitalize } from '$lib/format/words.ts'
import { Badge, Button, Card, download, Select, Stat, Table, type Tone } from '$lib/kit/index.ts'
import type { Report, Row } from './files.ts'

let { report, children }: { report: Report; children: Snippet } = $props()

const ROWS_SHOWN = 100
const TONES: Record<Row['outcome'], Tone> = {
  imported: 'good',
  revoked: 'warn',
  unchanged: 'neutral',
  rejected: 'bad',
}
const OUTCOMES = Object.keys(TONES) as Row['outcome'][]
const FILE_COLUMNS = ['row', 'outcome', 'message', 'owner', 'keySuffix', 'status', 'expiresAt'] as const
const PLANNED: Partial<Record<Row['outcome'], string>> = { imported: 'To import', revoked: 'To revoke' }

const labelOf = (outcome: Row['outcome']): string =>
  (report.dryRun && PLANNED[outcome]) || capitalize(outcome)

let filter = $state('')
// Rejected rows first: they are the ones that need something done.
const rows = $derived(
  report.rows
    .filter(({ outcome }) => !filter || outcome === filter)
    .sort((a, b) => Number(b.outcome === 'rejected') - Number(a.outcome === 'rejected')),
)
const filters = $derived([
  { value: '', label: 'All rows' },
  ...OUTCOMES.filter((outcome) => report[outcome] > 0).map((value) => ({ value, label: labelOf(value) })),
])

function detailsOf({ message, status, expiresAt, scopes }: Row): string {
  const expiry = expiresAt
    ? `expiry ${new Date(expiresAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}`
    : 'no expiry'
  const facts = status ? `${capitalize(status)}, ${expiry}, scopes: ${scopes?.join(' ') || 'none'}.` : ''
  return `${facts} ${message ?? ''}`.trim()
}

function save(): void {
  const lines = report.rows.map((row) => [
    ...FILE_COLUMNS.map((column) => row[column]),
    row.scopes?.join(' '),
  ])
  download('import-report.csv', 'text/csv', writeCsv([[...FILE_COLUMNS, 'scopes'], ...lines]))
}
</script>

<dl class="grid grid-cols-2 gap-3 lg:grid-cols-4">
  {#each OUTCOMES as outcome (outcome)}
    <Stat
      label={labelOf(outcome)}
      value={formatCount(report[outcome])}
      note={outcome === 'imported' ? plural(report.clientsCreated, 'new client') : undefined}
    />
  {/each}
</dl>

<Card title={report.dryRun ? 'Dry run' : 'Result'} flush>
  {#snippet actions()}
    <Select aria-label="Show" options={filters} bind:value={filter} />
    <Button icon={Download} onclick={save}>Report</Button>
  {/snippet}
  <div class="flex flex-col gap-3 border-b p-4">
    <p class="text-muted text-xs wrap-anywhere">
      Read
      {report.columns
        .map(({ field, header }) => (field === header ? field : `${header} as ${field}`))
        .join(', ')}, in
      {report.timeZone} time.
      {#if report.ignoredColumns.length > 0}
        <span class="text-ink font-medium">Ignored: {report.ignoredColumns.join(', ')}.</span>
      {/if}
    </p>
    {@render children()}
  </div>
  <Table
    label="Rows"
    columns={[
      ['Row', 'num w-0'],
      ['Outcome', 'w-0'],
      ['Owner', 'wide w-48'],
      ['Key', 'wider w-0'],
      'Details',
    ]}
    rows={rows.slice(0, ROWS_SHOWN)}
    key={({ row }) => String(row)}
  >
    {#snippet cells(row)}
      <td class="num">{row.row}</td>
      <td><Badge tone={TONES[row.outcome]}>{labelOf(row.outcome)}</Badge></td>
      <td class="wide max-w-52 truncate">{row.owner}</td>
      <td class="wider text-muted"><code>{row.keySuffix && `…${row.keySuffix}`}</code></td>
      <td>
        <p class="truncate font-medium sm:hidden">{row.owner}</p>
        <p class="whitespace-normal wrap-anywhere">{detailsOf(row)}</p>
      </td>
    {/snippet}
  </Table>
  {#if rows.length > ROWS_SHOWN}
    <p class="text-muted border-t px-4 py-3 text-xs">
      The first {ROWS_SHOWN} of {plural(rows.length, 'row')}. The report has them all.
    </p>
  {/if}
</Card>
