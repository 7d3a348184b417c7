<script lang="ts">
import SearchIcon from '@lucide/svelte/icons/search'
import { beforeNavigate } from '$app/navigation'
import { param, setParams } from '../state/params.ts'

const TYPING_PAUSE_MS = 250

interface Props {
  label: string
  /** The URL parameter that it keeps. */
  name?: string
  /** Answers true to take over some text, which then is neither searched for nor put in the URL. */
  divert?(text: string): boolean
}

let { label, name = 'search', divert }: Props = $props()

let input = $state<HTMLInputElement>()
let timer: ReturnType<typeof setTimeout> | undefined

// The URL trails what is being typed, so it may overwrite the field only when nothing is waiting.
function showParam(): void {
  const text = param(name) ?? ''
  if (input && timer === undefined && input.value.trim() !== text) input.value = text
}

$effect(showParam)
beforeNavigate(({ from, to }) => {
  if (from?.url.pathname !== to?.url.pathname) clearTimeout(timer)
})

function searchSoon(): void {
  clearTimeout(timer)
  timer = setTimeout(() => {
    timer = undefined
    if (input && divert?.(input.value.trim())) input.value = ''
    void setParams({ [name]: input?.value.trim() })
  }, TYPING_PAUSE_MS)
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
    class="control pl-8"
    aria-label={label}
    placeholder={label}
    oninput={searchSoon}
  >
</div>
