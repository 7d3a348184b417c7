<script lang="ts">
import { dialogs } from '../state/dialogs.svelte.ts'
import Button from './Button.svelte'
import Code from './Code.svelte'
import Dialog from './Dialog.svelte'
import Notice from './Notice.svelte'

let { title, description, label, secret }: Record<'title' | 'description' | 'label' | 'secret', string> =
  $props()

$effect(() => {
  dialogs.isPinned = true
  return () => (dialogs.isPinned = false)
})
</script>

<svelte:window onbeforeunload={(event) => event.preventDefault()} />

<Dialog {title} {description} loss="Have you copied it?">
  <div class="flex flex-col gap-4">
    <Code {label} code={secret} wrap />
    <Notice tone="warn">Copy it now. It will not be shown again.</Notice>
    <Button variant="primary" class="self-end" onclick={() => dialogs.close()}>Done</Button>
  </div>
</Dialog>
