<script lang="ts">
import { Field, FieldError, FormDialog, setParams } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { currentPeriod, monthOf, readDay } from './period.ts'

const { timeZone } = useScope()

const period = currentPeriod(timeZone)
const { from, to } = 'cycle' in period ? monthOf(timeZone) : period
const typed = $state({ from, to })

async function submit(): Promise<void> {
  for (const field of ['from', 'to'] as const) {
    if (!readDay(typed[field])) throw new FieldError(field, 'Choose a day.')
  }
  if (typed.to < typed.from) throw new FieldError('to', 'The last day cannot be before the first.')
  await setParams({ period: undefined, ...typed })
}
</script>

<FormDialog title="Choose dates" description="Whole days in {timeZone}." action="Apply" {submit}>
  <div class="grid gap-4 sm:grid-cols-2">
    <Field name="from" label="First day" type="date" bind:value={typed.from} />
    <Field name="to" label="Last day" type="date" bind:value={typed.to} />
  </div>
</FormDialog>
