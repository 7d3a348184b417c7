<script lang="ts">
import CircleAlert from '@lucide/svelte/icons/circle-alert'
import Clock from '@lucide/svelte/icons/clock'
import CloudOff from '@lucide/svelte/icons/cloud-off'
import LogOut from '@lucide/svelte/icons/log-out'
import Unlink from '@lucide/svelte/icons/unlink'
import Button from '$lib/kit/Button.svelte'
import { dialogs } from '$lib/state/dialogs.svelte.ts'
import { type Stop, visit } from './visit.svelte.ts'

const RETRY_MS = 3000

const PAGES = {
  link: { title: 'This link no longer works', icon: Unlink },
  ended: { title: 'You are no longer signed in', icon: Clock },
  left: { title: 'You have signed out', icon: LogOut },
  down: { title: 'The portal cannot be reached', icon: CloudOff },
  failed: { title: 'The portal could not be opened', icon: CircleAlert },
}

let { stop }: { stop: Stop } = $props()

const page = $derived(PAGES[stop.why])
const returnUrl = $derived(visit.look?.returnUrl)

$effect(() => {
  if (stop.why !== 'down') return
  const timer = setTimeout(() => visit.enter(), RETRY_MS)
  return () => clearTimeout(timer)
})

/** So that a screen reader says what happened. */
function takeFocus(heading: HTMLElement): void {
  if (!dialogs.current) heading.focus()
}
</script>

<div
  class="bg-surface mx-auto mt-[12dvh] flex max-w-md flex-col items-center rounded-xl border px-6 py-10 text-center shadow-xs"
>
  <span class="bg-wash text-muted mb-4 rounded-full p-3"><page.icon size={22} /></span>
  <h1 tabindex="-1" class="text-lg font-semibold tracking-tight outline-none" {@attach takeFocus}>
    {page.title}
  </h1>
  <p class="text-muted mt-1.5 text-balance wrap-anywhere">
    {stop.why === 'down'
      ? 'It may be restarting, or your connection may be down. This page keeps trying.'
      : stop.message}
  </p>
  <div class="mt-6 flex max-w-full flex-wrap justify-center gap-2 *:max-w-full empty:hidden">
    {#if stop.why === 'down' || stop.why === 'failed'}
      <Button onclick={() => visit.enter()}>Try again</Button>
    {:else if stop.other}
      <Button onclick={() => visit.enter()}><span class="truncate">Continue as {stop.other}</span></Button>
    {/if}
    {#if returnUrl}
      <Button variant="primary" href={returnUrl}
        ><span class="truncate">Back to {new URL(returnUrl).hostname}</span></Button
      >
    {/if}
  </div>
</div>
