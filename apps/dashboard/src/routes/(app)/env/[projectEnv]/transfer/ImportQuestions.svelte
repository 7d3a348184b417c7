<script lang="ts">
import { Field, Notice } from '$lib/kit/index.ts'
import type { FieldIssue } from '$lib/state/failure.ts'

interface Props {
  questions: FieldIssue[]
  /** By the question's field: a choice such as `ignore=quota`, or the start of the ttl. */
  answers: Record<string, string>
}

let { questions, answers = $bindable() }: Props = $props()

const ANSWERS = {
  expiresAt: 'Read it as the expiry',
  revoked: 'Read it as a mark of revocation',
  enabled: 'Read it as whether the key is on',
  scopes: 'Read it as the scopes',
  skip: 'Leave those keys out',
  ignore: 'Import the keys without it',
}

/** The platform's question names the answers that fit it. */
function optionsOf({ field, message }: FieldIssue): { value: string; label: string }[] {
  const header = field.slice('columns.'.length)
  const all = Object.entries(ANSWERS).map(([answer, label]) => ({ value: `${answer}=${header}`, label }))
  return [{ value: '', label: 'Choose…' }, ...all.filter(({ value }) => message.includes(value))]
}

/** Without the sentences that the options stand for. */
function textOf({ message }: FieldIssue): string {
  return `The file ${message.replace(/ (Set|Or set|If it holds scopes, set) the column .*|, or set the column .*(?=\.$)/, '')}`
}
</script>

<Notice tone="warn">
  These columns may restrict keys. An import never drops a restriction unless you say so.
</Notice>
<div class="grid gap-4 sm:grid-cols-2">
  {#each questions as question (question.field)}
    {@const { field } = question}
    <Field
      name={field}
      label={field === 'ttlFrom' ? 'Start of the ttl' : field.slice('columns.'.length)}
      hint={textOf(question)}
      options={field === 'ttlFrom' ? undefined : optionsOf(question)}
      bind:value={answers[field] as string}
    />
  {/each}
</div>
