<script lang="ts">
import { untrack } from 'svelte'
import { api } from '$lib/api.ts'
import { readNumber } from '$lib/format/input.ts'
import { Choices, Field, FormDialog } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { modeChoices, RULE_LABELS } from '../words.ts'
import { RULES, type RuleName, type Rules, thresholdOf } from './rules.ts'

let { name, rules }: { name: RuleName; rules: Rules } = $props()

const { projectEnv } = useScope()
const [{ description, subject, thresholds }, saved] = untrack(() => [RULES[name], rules[name]] as const)

let mode = $state(saved.mode)
const inputs = $state(thresholds.map((each) => ({ ...each, text: String(thresholdOf(saved, each.field)) })))

function submit(): Promise<unknown> {
  const numbers = inputs
    .filter(({ field, text }) => text !== String(thresholdOf(saved, field)))
    .map(({ field, text }) => [field, readNumber(field, text)])
  const changes = { ...(mode !== saved.mode && { mode }), ...Object.fromEntries(numbers) }
  return api.fraudRules.update.mutate({ projectEnv, [name]: changes })
}
</script>

<FormDialog title={RULE_LABELS[name]} {description} action="Save rule" done="Rule saved" {submit}>
  <Choices
    label="Mode"
    options={modeChoices('Raises an alert.', `Raises an alert and refuses the ${subject} for a time.`)}
    bind:value={mode}
  />
  {#each inputs as input (input.field)}
    <Field
      name={input.field}
      label={input.label}
      hint={input.hint}
      inputmode="decimal"
      bind:value={input.text}
    />
  {/each}
</FormDialog>
