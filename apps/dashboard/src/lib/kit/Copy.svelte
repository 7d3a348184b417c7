<script lang="ts">
import Check from '@lucide/svelte/icons/check'
import CopyIcon from '@lucide/svelte/icons/copy'
import { toasts } from '../state/toasts.svelte.ts'
import Button from './Button.svelte'

let { text, label }: { text: string; label: string } = $props()

let copied = $state(false)

/** Over plain HTTP, away from localhost, browsers withhold `navigator.clipboard`. */
function copyByCommand(): boolean {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text)
    event.preventDefault()
  }
  document.addEventListener('copy', supply)
  const worked = document.execCommand('copy')
  document.removeEventListener('copy', supply)
  return worked
}

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(text)
    copied = true
  } catch {
    copied = copyByCommand()
  }
  if (!copied) toasts.show('The browser refused to copy. Select the text and copy it by hand.', 'bad')
  setTimeout(() => (copied = false), 2000)
}
</script>

<Button
  variant="ghost"
  icon={copied ? Check : CopyIcon}
  aria-label="Copy {label}"
  title="Copy"
  onclick={copy}
/>
<span class="sr-only" aria-live="polite">{copied ? 'Copied' : ''}</span>
