<script lang="ts">
import { MINUTE, shownZone } from '../format/times.ts'
import { readZonedTime, toZonedInput } from '../format/zoned.ts'
import { Field, FieldError, FormDialog, setParams } from '../kit/index.ts'
import { currentRange } from './range.ts'

const range = currentRange()
const typed = $state({ from: toZonedInput(range.from), to: toZonedInput(range.to ?? Date.now() + MINUTE) })

async function submit(): Promise<void> {
  const from = readZonedTime('from', typed.from)
  const to = readZonedTime('to', typed.to)
  if (to <= from) throw new FieldError('to', 'The end must be after the start.')
  await setParams({ range: undefined, from, to })
}
</script>

<FormDialog title="Custom range" description="In {shownZone()} time." action="Apply" {submit}>
  <div class="grid gap-4 sm:grid-cols-2">
    <Field name="from" label="From" type="datetime-local" bind:value={typed.from} />
    <Field name="to" label="To" type="datetime-local" bind:value={typed.to} />
  </div>
</FormDialog>
