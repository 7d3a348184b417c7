<script lang="ts">
import { api, type Outputs } from '$lib/api.ts'
import { plural } from '$lib/format/numbers.ts'
import { Field, FieldError, FormDialog } from '$lib/kit/index.ts'
import { describeLimits } from '$lib/limits/limits.ts'

type Template = Outputs['template']['get']

let { template, others }: { template: Template; others: Template[] } = $props()

const NONE = 'none'

let choice = $state('')

const isUsed = $derived(template.clientCount > 0 || template.isDefault)
const replacement = $derived(others.find(({ id }) => id === choice))
const options = $derived([
  { value: '', label: 'Choose…' },
  ...others.map(({ id, name }) => ({ value: id, label: name })),
  { value: NONE, label: 'No template: no limits' },
])
const description = $derived(
  [
    template.clientCount > 0
      ? `It has ${plural(template.clientCount, 'client')}, counting suspended and inactive ones.`
      : 'No client uses it.',
    template.isDefault ? 'It is the default for new clients.' : '',
  ].join(' '),
)
const hint = $derived(
  choice === NONE ? 'They will have no limits at all.' : replacement && describeLimits(replacement),
)

async function submit(): Promise<void> {
  if (isUsed && choice === '')
    throw new FieldError('replacementTemplateId', 'choose what its clients get instead')
  await api.template.delete.mutate({
    templateId: template.id,
    replacementTemplateId: replacement?.id,
    forceDelete: choice === NONE,
  })
}
</script>

<FormDialog
  title="Delete {template.name}?"
  {description}
  action="Delete template"
  done="Template deleted"
  danger
  {submit}
>
  {#if isUsed}
    <Field name="replacementTemplateId" label="Replace it with" {options} {hint} bind:value={choice} />
  {/if}
</FormDialog>
