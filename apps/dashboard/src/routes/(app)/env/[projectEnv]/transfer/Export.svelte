<script lang="ts">
import { today } from '@internationalized/date'
import { optionsOf } from '$lib/format/words.ts'
import { Card, download, Field, FieldError, Form } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { fetchExport } from './files.ts'

const FORMATS = [
  { value: 'csv', label: 'CSV' },
  { value: 'json', label: 'JSON' },
]

const { projectEnv, timeZone } = useScope()

let clientsFormat = $state('csv')
const usage = $state({
  from: String(today(timeZone).subtract({ days: 30 })),
  to: String(today(timeZone)),
  interval: 'day',
  format: 'csv',
})

async function save(name: string, format: string, query: string[][] = []): Promise<void> {
  const text = await fetchExport(`${name}.${format}`, [['project_env', projectEnv], ...query])
  download(`${projectEnv}-${name}.${format}`, format === 'csv' ? 'text/csv' : 'application/json', text)
}

/** Days are the environment's, as in the file. */
function edgeOf(field: 'from' | 'to'): string {
  if (!usage[field]) throw new FieldError(field, 'Choose a day.')
  return usage[field]
}

function saveUsage(): Promise<void> {
  const query = [
    ['from', edgeOf('from')],
    ['to', edgeOf('to')],
    ['interval', usage.interval],
  ]
  return save('usage', usage.format, query)
}
</script>

<div class="grid items-start gap-4 lg:grid-cols-3">
  <Card title="Export clients" description="With their templates and totals. No keys.">
    <Form action="Download clients" submit={() => save('clients', clientsFormat)}>
      <Field name="format" label="Format" options={FORMATS} bind:value={clientsFormat} />
    </Form>
  </Card>
  <div class="min-w-0 lg:col-span-2">
    <Card title="Export usage" description="Each client's requests and units, by the environment's calendar.">
      <Form action="Download usage" submit={saveUsage}>
        <div class="grid grid-cols-2 gap-4 xl:grid-cols-4">
          <Field name="from" label="First day" type="date" bind:value={usage.from} />
          <Field name="to" label="Last day" type="date" bind:value={usage.to} />
          <Field
            name="interval"
            label="A row for each"
            options={optionsOf(['hour', 'day', 'month'])}
            bind:value={usage.interval}
          />
          <Field name="format" label="Format" options={FORMATS} bind:value={usage.format} />
        </div>
      </Form>
    </Card>
  </div>
</div>
