<script lang="ts">
import { type Snippet, tick } from 'svelte'
import { FieldError } from '../state/failure.ts'
import { Submission, setSubmission } from '../state/submission.svelte.ts'
import Button from './Button.svelte'
import Notice from './Notice.svelte'

interface Props {
  /** The label of its button. */
  action: string
  /** What it throws is shown at the field it names, or else above the button. */
  submit(): Promise<unknown>
  danger?: boolean
  /** The button spans the form. */
  block?: boolean
  cancel?(): void
  children?: Snippet
}

let { action, submit, danger, block, cancel, children }: Props = $props()

const submission = new Submission()
setSubmission(submission)

/** A browser reports a half-typed date as empty, which a form would read as "never". */
async function submitIfWhole(form: HTMLFormElement): Promise<unknown> {
  const partial = [...form.querySelectorAll('input')].find((input) => input.validity.badInput)
  if (partial) throw new FieldError(partial.name, 'Fill in all of it, or clear it.')
  return submit()
}

async function onsubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }): Promise<void> {
  event.preventDefault()
  const form = event.currentTarget
  if (submission.pending || (await submission.run(() => submitIfWhole(form)))) return
  await tick()
  form.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus()
}
</script>

<form class="flex flex-col gap-4" novalidate {onsubmit}>
  {@render children?.()}
  {#if submission.error}
    <Notice tone="bad">{submission.error}</Notice>
  {/if}
  <div class={['flex gap-2', cancel && 'mt-1 justify-end']}>
    {#if cancel}
      <Button onclick={cancel}>Cancel</Button>
    {/if}
    <Button
      type="submit"
      variant={danger ? 'danger' : 'primary'}
      class={[block && 'w-full']}
      pending={submission.pending}
    >
      {action}
    </Button>
  </div>
</form>
