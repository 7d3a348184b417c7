<script lang="ts">
import { dialogs } from '../state/dialogs.svelte.ts'
import Button from './Button.svelte'
import Code from './Code.svelte'
import Dialog from './Dialog.svelte'
import { download } from './download.ts'
import Notice from './Notice.svelte'

interface Props {
  title: string
  description: string
  label: string
  secret: string
  /** Offers it as a file too. */
  fileName?: string
}

let { title, description, label, secret, fileName }: Props = $props()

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
    <div class="flex justify-end gap-2">
      {#if fileName}
        <Button onclick={() => download(fileName, 'text/plain', `${secret}\n`)}>Download</Button>
      {/if}
      <Button variant="primary" onclick={() => dialogs.close()}>Done</Button>
    </div>
  </div>
</Dialog>
