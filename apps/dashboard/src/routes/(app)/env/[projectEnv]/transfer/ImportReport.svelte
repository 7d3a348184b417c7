<script lang="ts">
import Download from '@lucide/svelte/icons/download'
import type { Snippet } from 'svelte'
import { writeCsv } from '$lib/format/csv.ts'
import { formatCount, plural } from '$lib/format/numbers.ts'
import { formatTime } from '$lib/format/times.ts'
import { capitalize } from '$lib/format/words.ts'
import { Button, download, List, Notice, Select, Stat, type Tone } from '$lib/kit/index.ts'
import type { Report, Row } from './files.ts'

let { report, children }: { report: Report; children: Snippet } = $props()

const ROWS_SHOWN = 100
const TONES: Record<Row['outcome'], Tone> = {
  imported: 'good',
  revoked: 'warn',
  narrowed: 'warn',
  unchanged: 'neutral',
  rejected: 'bad',
}
const FILE_COLUMNS = ['row', 'outcome', 'message', 'owner', 'keySuffix', 'status', 'expiresAt'] as const
const PLANNED: Partial<Record<Row['outcome'], string>> = {
  imported: 'To import',
  revoked: 'To revoke',
  narrowed: 'To narrow',
}

const labelOf = (outcome: Row['outcome']): string =>
  (report.dryRun && PLANNED[outcome]) || capitalize(outcome)

const outcomes = $derived(
  (Object.keys(TONES) as Row['outcome'][]).filter((outcome) => outcome !== 'narrowed' || report.narrowed > 0),
)
const notes = $derived<Partial<Record<Row['outcome'], string>>>({
  imported: plural(report.clientsCreated, 'new client'),
  unchanged: report.differing > 0 ? `${formatCount(report.differing)} not as in the file` : undefined,
})

/** Rejected rows first, then others that need a look. */
function urgencyOf({ outcome, differs, message }: Row): number {
  return outcome === 'rejected'
    ? 2
    : Number(outcome === 'unchanged' ? differs === true : message !== undefined)
}

let filter = $state('')
const rows = $derived(
  report.rows
    .filter(({ outcome }) => !filter || outcome === filter)
    .sort((a, b) => urgencyOf(b) - urgencyOf(a)),
)
const filters = $derived([
  { value: '', label: 'All rows' },
  ...outcomes.filter((outcome) => report[outcome] > 0).map((value) => ({ value, label: labelOf(value) })),
])

function detailsOf({ message, status, expiresAt, scopes }: Row): string {
  const expiry = expiresAt ? `expiry ${formatTime(expiresAt, 'minute')}` : 'no expiry'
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

{#snippet keyCell(row: Row)}
  <code>{row.keySuffix && `…${row.keySuffix}`}</code>
{/snippet}
{#snippet detailsCell(row: Row)}
  <p class="whitespace-normal wrap-anywhere">{detailsOf(row)}</p>
{/snippet}

<dl class={['grid grid-cols-2 gap-3', outcomes.length > 4 ? 'lg:grid-cols-5' : 'lg:grid-cols-4']}>
  {#each outcomes as outcome (outcome)}
    <Stat label={labelOf(outcome)} value={formatCount(report[outcome])} note={notes[outcome]} />
  {/each}
</dl>

<List
  label="Rows"
  rows={rows.slice(0, ROWS_SHOWN).map((row) => ({ ...row, id: String(row.row) }))}
  columns={[
    { heading: 'Row', class: 'num w-0', text: ({ row }) => String(row) },
    {
      heading: 'Outcome',
      class: 'w-0',
      badge: ({ outcome }) => ({ label: labelOf(outcome), tone: TONES[outcome] }),
    },
    { heading: 'Owner', from: 'sm', class: 'w-48 max-w-52 truncate', text: ({ owner }) => owner },
    { heading: 'Key', from: 'xl', class: 'text-muted w-0', cell: keyCell },
    { heading: 'Details', cell: detailsCell },
  ]}
  title={report.dryRun ? 'Dry run' : 'Result'}
>
  {#snippet actions()}
    <Select aria-label="Show" options={filters} bind:value={filter} />
    <Button icon={Download} onclick={save}>Report</Button>
  {/snippet}
  {#snippet above()}
    <div class="flex flex-col gap-3 border-b p-4">
      <p class="text-muted text-xs wrap-anywhere">
        {#if report.fromName}
          <span class="text-ink font-medium">Taken for an export of {report.fromName}.</span>
        {/if}
        Read
        {report.columns
          .map(({ field, header }) => (field === header ? field : `${header} as ${field}`))
          .join(', ')}, in
        {report.timeZone} time.
        {#if report.ignoredColumns.length > 0}
          <span class="text-ink font-medium">Ignored: {report.ignoredColumns.join(', ')}.</span>
        {/if}
      </p>
      {#if report.warnings.length + report.everyScope + report.narrowable > 0}
        <Notice tone="warn">
          <ul class="flex flex-col gap-1">
            {#each report.warnings as warning (warning)}
              <li>{warning}</li>
            {/each}
            {#if report.everyScope > 0}
              <li>{plural(report.everyScope, 'key')} with every scope (<code>*</code>).</li>
            {/if}
            {#if report.narrowable > 0}
              <li>
                The file allows less than is stored for {plural(report.narrowable, 'key')}. To follow it,
                choose “Narrow to what the file allows” above.
              </li>
            {/if}
          </ul>
        </Notice>
      {/if}
      {@render children()}
    </div>
  {/snippet}
  {#snippet below()}
    {#if rows.length > ROWS_SHOWN}
      <p class="text-muted border-t px-4 py-3 text-xs">
        The first {ROWS_SHOWN} of {plural(rows.length, 'row')}. The report has them all.
      </p>
    {/if}
  {/snippet}
</List>
