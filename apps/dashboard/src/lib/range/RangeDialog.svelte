<script lang="ts">
import { readLocalTime } from '../format/input.ts'
import { localZone, MINUTE, toLocalInput } from '../format/times.ts'
import { Field, FieldError, FormDialog, setParams } from '../kit/index.ts'
import { currentRange } from './range.ts'

const range = currentRange()
const typed = $state({ from: toLocalInput(range.from), to: toLocalInput(range.to ?? Date.now() + MINUTE) })

async function submit(): Promise<void> {
  const from = readLocalTime('from', typed.from)
  const to = readLocalTime('to', typed.to)
  if (to <= from) throw new FieldError('to', 'The end must be after the start.')
  await setParams({ range: undefined, from, to })
}
</script>

<FormDialog title="Custom range" description="In your time zone, {localZone}." action="Apply" {submit}>
  <div class="grid gap-4 sm:grid-cols-2">
    <Field name="from" label="From" type="datetime-local" bind:value={typed.from} />
    <Field name="to" label="To" type="datetime-local" bind:value={typed.to} />
  </div>
</FormDialog>
