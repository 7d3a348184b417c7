<script lang="ts">
import type { Snippet } from 'svelte'
import { dialogs } from '../state/dialogs.svelte.ts'
import { toasts } from '../state/toasts.svelte.ts'
import Dialog from './Dialog.svelte'
import Form from './Form.svelte'

interface Props {
  title: string
  description?: string
  action: string
  submit(): Promise<unknown>
  /** The toast after it succeeds. */
  done?: string
  danger?: boolean
  wide?: boolean
  children?: Snippet
}

let { title, description, action, submit, done, danger, wide, children }: Props = $props()

const opened = dialogs.current
let isEdited = $state(false)

async function submitAndClose(): Promise<void> {
  const message = done
  await submit()
  if (message) toasts.show(message)
  // `submit` may have opened the next dialog.
  if (dialogs.current === opened) dialogs.close()
}
</script>

<Dialog {title} {description} {wide} loss={isEdited ? 'Your changes are not saved.' : undefined}>
  <div oninput={() => (isEdited = true)}>
    <Form {action} {danger} submit={submitAndClose} cancel={() => dialogs.close()}
      >{@render children?.()}</Form
    >
  </div>
</Dialog>
