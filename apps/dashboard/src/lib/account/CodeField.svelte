<script lang="ts">
import { Field } from '../kit/index.ts'
import { getSubmission } from '../state/submission.svelte.ts'

interface Props {
  value: string
  /** It appears once the platform asks for a code: before that, nobody knows whether the account has one. */
  onDemand?: boolean
}

let { value = $bindable(), onDemand }: Props = $props()

const submission = getSubmission()
let wasAsked = $state(false)

$effect(() => {
  if (!onDemand || wasAsked || submission.errorCode !== 'CODE_REQUIRED') return
  wasAsked = true
  // It is the next step, and no mistake of the user's.
  submission.dismiss()
})
</script>

{#if wasAsked || !onDemand}
  <Field
    name="code"
    label="Code"
    autocomplete="one-time-code"
    autocapitalize="off"
    spellcheck={false}
    hint="From your authenticator app. A recovery code works too."
    bind:value
    {@attach (input: HTMLElement) => (onDemand ? input.focus() : undefined)}
  />
{/if}
