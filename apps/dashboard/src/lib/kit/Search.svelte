<script lang="ts">
import SearchIcon from '@lucide/svelte/icons/search'
import { beforeNavigate } from '$app/navigation'
import { toFailure } from '../state/failure.ts'
import { param, setParams } from '../state/params.ts'
import { screening } from '../state/screening.ts'
import { toasts } from '../state/toasts.svelte.ts'

const TYPING_PAUSE_MS = 250

interface Props {
  label: string
  /** The URL parameter that it keeps. */
  name?: string
}

let { label, name = 'search' }: Props = $props()

let input = $state<HTMLInputElement>()
let timer: ReturnType<typeof setTimeout> | undefined

// The URL trails what is being typed, so it may overwrite the field only when nothing is waiting.
function showParam(): void {
  const text = param(name) ?? ''
  if (input && timer === undefined && input.value.trim() !== text) input.value = text
}

$effect(showParam)
beforeNavigate(({ from, to }) => {
  if (from?.url.pathname === to?.url.pathname) return
  clearTimeout(timer)
  timer = undefined
})

function searchSoon(): void {
  clearTimeout(timer)
  timer = setTimeout(search, TYPING_PAUSE_MS)
}

/** Text that could not be screened stays out of the URL, since it may be a key. */
async function search(): Promise<void> {
  const turn = timer
  const isCurrent = (): boolean => timer === turn && input?.isConnected === true
  const text = input?.value.trim() ?? ''
  try {
    const isTaken = await screening.divert?.(text, isCurrent)
    if (!input || !isCurrent()) return
    if (isTaken) input.value = ''
    void setParams({ [name]: isTaken ? undefined : text })
  } catch (error) {
    if (isCurrent()) toasts.show(toFailure(error).message, 'bad')
  }
  if (isCurrent()) timer = undefined
}

function focusOnSlash(event: KeyboardEvent): void {
  const busy = (event.target as Element).closest('input, textarea, select, [role="dialog"], [role="menu"]')
  if (event.key !== '/' || busy || name !== 'search') return
  event.preventDefault()
  input?.focus()
}
</script>

<svelte:window onkeydown={focusOnSlash} />

<div class="relative w-full sm:w-60">
  <SearchIcon size={14} class="text-muted pointer-events-none absolute top-1/2 left-2.5 -translate-y-1/2" />
  <input
    bind:this={input}
    type="search"
    autocomplete="off"
    spellcheck="false"
    class="control pl-8"
    aria-label={label}
    placeholder={label}
    oninput={searchSoon}
  >
</div>
