<script lang="ts">
import SearchIcon from '@lucide/svelte/icons/search'
import { afterNavigate, beforeNavigate } from '$app/navigation'
import { param, setParams } from '../state/params.ts'

const TYPING_PAUSE_MS = 250

let { label, name = 'search' }: { label: string; name?: string } = $props()

let input = $state<HTMLInputElement>()
let timer: ReturnType<typeof setTimeout> | undefined

// The URL trails what is being typed, so it may overwrite the field only when nothing is waiting.
function showParam(): void {
  if (input && timer === undefined && input.value.trim() !== (param(name) ?? ''))
    input.value = param(name) ?? ''
}

$effect(showParam)
afterNavigate(showParam)
beforeNavigate(({ from, to }) => {
  if (from?.url.pathname !== to?.url.pathname) clearTimeout(timer)
})

function searchSoon(): void {
  clearTimeout(timer)
  timer = setTimeout(() => {
    timer = undefined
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
