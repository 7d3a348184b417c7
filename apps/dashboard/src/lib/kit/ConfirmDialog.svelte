<script lang="ts">
import { FieldError } from '../state/failure.ts'
import Field from './Field.svelte'
import FormDialog from './FormDialog.svelte'
import type { Confirmation } from './types.ts'

let { title, consequence, action, typeToConfirm, run, done }: Confirmation = $props()

let typed = $state('')

async function submit(): Promise<void> {
  if (typeToConfirm && typed.trim() !== typeToConfirm)
    throw new FieldError('confirmation', `This does not match “${typeToConfirm}”.`)
  await run()
}
</script>

<FormDialog {title} description={consequence} {action} {submit} {done} danger>
  {#if typeToConfirm}
    <Field name="confirmation" label="Type “{typeToConfirm}” to confirm" bind:value={typed} />
  {/if}
</FormDialog>
