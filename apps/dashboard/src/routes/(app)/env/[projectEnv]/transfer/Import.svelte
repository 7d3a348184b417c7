<script lang="ts">
import { formatCount, plural } from '$lib/format/numbers.ts'
import { capitalize } from '$lib/format/words.ts'
import { Card, Field, Form, Notice } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import type { FieldIssue } from '$lib/state/failure.ts'
import FileField from './FileField.svelte'
import { OpenQuestions, type Progress, type Report, readChosenFile, uploadKeys } from './files.ts'
import ImportQuestions from './ImportQuestions.svelte'
import ImportReport from './ImportReport.svelte'

const PRODUCTS = [
  { value: '', label: 'As its columns tell' },
  { value: 'aws', label: 'AWS API Gateway' },
  { value: 'better-auth', label: 'Better Auth' },
  { value: 'drf', label: 'Django REST framework' },
  { value: 'kong', label: 'Kong' },
  { value: 'sanctum', label: 'Laravel Sanctum' },
  { value: 'litellm', label: 'LiteLLM' },
  { value: 'unkey', label: 'Unkey' },
  { value: 'generic', label: 'None of these' },
]
const EXISTING = [
  { value: '', label: 'Leave, unless revoked' },
  { value: 'true', label: 'Narrow to what the file allows' },
]
const KEY_FORMATS = [
  { value: '', label: 'As its header says' },
  { value: 'plaintext', label: 'The keys themselves' },
  { value: 'sha256', label: 'SHA-256 hashes' },
]
const DATE_ORDERS = [
  { value: '', label: 'Ask if unclear' },
  { value: 'dmy', label: 'Day, month, year' },
  { value: 'mdy', label: 'Month, day, year' },
  { value: 'ymd', label: 'Year, month, day' },
]

const { projectEnv, href } = useScope()

let files = $state<FileList>()
const options = $state({ from: '', narrow: '', keyFormat: '', dateOrder: '', timeZone: '', encoding: '' })
let columns = $state('')
let questions = $state.raw<FieldIssue[]>([])
let answers = $state<Record<string, string>>({})
let progress = $state.raw<Progress & { verb: string }>()
let result = $state.raw<{ report: Report; file: Blob; query: string[][] }>()

async function run(file: Blob, query: string[][], dryRun: boolean): Promise<void> {
  if (progress) return
  const verb = dryRun ? 'Checked' : 'Imported'
  progress = { verb, done: 0, total: 0 }
  try {
    const report = await uploadKeys(
      file,
      [...query, ['dryRun', String(dryRun)]],
      (next) => (progress = { ...next, verb }),
    )
    result = { report, file, query }
  } finally {
    progress = undefined
  }
}

async function check(): Promise<void> {
  if (progress) return
  result = undefined
  const query = [
    ['project_env', projectEnv],
    ...Object.entries(options),
    ...columns.split(',').map((column) => ['columns', column]),
    ...Object.entries(answers).map(([field, answer]) => [field.replace(/\..*/, ''), answer]),
  ].map((pair) => pair.map((text) => text.trim()))
  try {
    await run(await readChosenFile(files?.[0]), query, true)
  } catch (error) {
    if (error instanceof OpenQuestions) ask(error.issues)
    throw error
  }
}

/** Those that are answered stay, so that an answer can be changed. */
function ask(issues: FieldIssue[]): void {
  const added = issues.filter(({ field }) => !(field in answers))
  for (const { field } of added) answers[field] = ''
  questions = [...questions, ...added]
}

// What was waived for one file is not waived for the next.
function dropAnswers(): void {
  questions = []
  answers = {}
}

function actionOf({ imported, revoked, narrowed }: Report): string {
  const parts = Object.entries({ import: imported, revoke: revoked, narrow: narrowed })
    .filter(([, count]) => count > 0)
    .map(([verb, count], place) => `${verb} ${place === 0 ? plural(count, 'key') : formatCount(count)}`)
  return capitalize(parts.join(' and '))
}

// A report stands for one file and its options, so it must not outlive a change to them.
function dropCheck(): void {
  if (result?.report.dryRun && !progress) result = undefined
}
</script>

<svelte:window onbeforeunload={(event) => progress?.verb === 'Imported' && event.preventDefault()} />

<Card title="Import keys" description="Nothing is written until you have seen what each row would do.">
  <Form action="Check file" submit={check}>
    <fieldset
      class="flex min-w-0 flex-col gap-4"
      disabled={progress?.verb === 'Imported'}
      oninput={dropCheck}
    >
      <FileField bind:files onchange={dropAnswers} />
      <div class="grid gap-4 sm:grid-cols-2 xl:grid-cols-3">
        <Field name="from" label="Exported from" options={PRODUCTS} bind:value={options.from} />
        <Field
          name="narrow"
          label="Keys that are here already"
          options={EXISTING}
          bind:value={options.narrow}
        />
        <Field name="keyFormat" label="Key format" options={KEY_FORMATS} bind:value={options.keyFormat} />
        <Field name="dateOrder" label="Date order" options={DATE_ORDERS} bind:value={options.dateOrder} />
        <Field
          name="timeZone"
          label="Time zone"
          optional
          placeholder="The product's, or the environment's"
          bind:value={options.timeZone}
        />
        <Field
          name="encoding"
          label="Encoding"
          optional
          placeholder="UTF-8 or UTF-16"
          bind:value={options.encoding}
        />
      </div>
      <Field
        name="columns"
        label="Columns"
        optional
        mono
        hint="Only for headers that are not recognised, such as: owner=account_ref, name=meta.label"
        bind:value={columns}
      />
      {#if questions.length > 0}
        <ImportQuestions {questions} bind:answers />
      {/if}
    </fieldset>
  </Form>
  <div role="status">
    {#if progress}
      {@const { verb, done, total } = progress}
      <p class="text-muted mt-4 mb-1.5 tabular-nums">
        {total ? `${verb} ${formatCount(done)} of ${plural(total, 'row')}` : 'Reading the file…'}
      </p>
      <div class="bg-wash h-1.5 overflow-hidden rounded-full">
        <div class="bg-plot-brand h-full rounded-full" style:width="{(100 * done) / (total || 1)}%"></div>
      </div>
    {/if}
  </div>
</Card>

{#if result}
  {@const { report, file, query } = result}
  {#key report}
    <ImportReport {report}>
      {#if !report.dryRun}
        <Notice tone="good">
          Imported {plural(report.imported, 'key')}{report.narrowed > 0
            ? `, and narrowed ${formatCount(report.narrowed)}`
            : ''}.
          <a class="underline" href={href('/keys')}>See the keys</a>. Your app accepts them once it sets
          <code>importedKeys: true</code>.
        </Notice>
      {:else if report.imported + report.revoked + report.narrowed > 0}
        <Form action={actionOf(report)} submit={() => run(file, query, false)} />
      {:else}
        <Notice>This file would change nothing.</Notice>
      {/if}
    </ImportReport>
  {/key}
{/if}
