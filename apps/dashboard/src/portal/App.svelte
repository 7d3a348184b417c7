<script lang="ts">
import { showTimesIn } from '$lib/format/times.ts'
import Overlays from '$lib/kit/Overlays.svelte'
import { DEFAULT_COLOUR, paletteOf, setColours } from '$lib/portal/palette.ts'
import { activeTheme } from '$lib/state/theme.ts'
import Account from './Account.svelte'
import Header from './Header.svelte'
import Stopped from './Stopped.svelte'
import { visit } from './visit.svelte.ts'

const branding = $derived(visit.look?.branding)

showTimesIn(() => visit.me?.timeZone)
void visit.enter()

// Before other effects, since charts read their colours from the page.
$effect.pre(() => {
  document.documentElement.dataset.theme = activeTheme()
  setColours(document.documentElement, paletteOf(branding?.color ?? DEFAULT_COLOUR, activeTheme()))
})

$effect(() => {
  document.title = `API keys and usage${branding ? ` · ${branding.name}` : ''}`
  document.querySelector('link[rel="icon"]')?.setAttribute('href', branding?.logo ?? 'data:,')
})
</script>

<!-- A page that the Back button restores from memory may belong to a session that has since ended. -->
<svelte:window
  onhashchange={() => visit.enter()}
  onpageshow={(event) => event.persisted && location.reload()}
/>

{#if branding}
  <Header {branding} />
{/if}
<main tabindex="-1" class="mx-auto max-w-5xl px-4 pb-12 outline-none sm:px-6">
  <!-- Unlike an if block, this keeps `me` readable while the session's page is taken down. -->
  {#each visit.me ? [visit.me] : [] as me (me.sessionId)}
    <Account {me} />
  {:else}
    {#if visit.stop}
      <Stopped stop={visit.stop} />
    {:else}
      <p role="status" aria-busy="true" class="text-muted pt-[20dvh] text-center motion-safe:animate-pulse">
        Loading…
      </p>
    {/if}
  {/each}
</main>
<Overlays />
