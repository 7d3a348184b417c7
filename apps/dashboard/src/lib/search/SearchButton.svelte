<script lang="ts">
import SearchIcon from '@lucide/svelte/icons/search'
import { onDestroy } from 'svelte'
import { dialogs } from '../kit/index.ts'
import { screening } from '../state/screening.ts'
import { inspectIfKey } from './divert.ts'
import Palette from './Palette.svelte'

const SHORTCUT = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘K' : 'Ctrl K'

screening.divert = inspectIfKey
onDestroy(() => (screening.divert = undefined))

const open = (): void => dialogs.open(Palette, {})

function onkeydown(event: KeyboardEvent): void {
  if (!(event.metaKey || event.ctrlKey) || event.shiftKey || event.altKey) return
  // A layout without Latin letters has its shortcuts where QWERTY has them.
  if (/^[a-z]$/i.test(event.key) ? event.key.toLowerCase() !== 'k' : event.code !== 'KeyK') return
  event.preventDefault()
  if (event.repeat) return
  if (dialogs.current?.component === Palette) dialogs.close()
  // Another dialog may hold a half-filled form, or a key that is shown once.
  else if (!document.querySelector('[role="dialog"], [role="menu"]')) open()
}
</script>

<svelte:window {onkeydown} />

<button
  type="button"
  class="border-edge bg-surface hover:bg-wash lg:text-muted ml-auto flex h-7 min-w-7 shrink-0 items-center justify-center gap-1.5 rounded-md border shadow-xs lg:-mr-2 lg:px-2"
  aria-haspopup="dialog"
  aria-keyshortcuts="Meta+K Control+K"
  onclick={open}
>
  <SearchIcon size={14} />
  <span class="sr-only">Search</span>
  <kbd class="font-sans text-xs max-lg:hidden">{SHORTCUT}</kbd>
</button>
