<script lang="ts">
import '@fontsource-variable/inter/wght.css'
import '@fontsource-variable/jetbrains-mono/wght.css'
import '../app.css'
import type { Snippet } from 'svelte'
import { afterNavigate } from '$app/navigation'
import Overlays from '$lib/kit/Overlays.svelte'
import DatabaseBanner from '$lib/shell/DatabaseBanner.svelte'
import { dialogs } from '$lib/state/dialogs.svelte.ts'
import { activeTheme } from '$lib/state/theme.ts'

let { children }: { children: Snippet } = $props()

afterNavigate(({ from, to }) => {
  if (from?.url?.pathname !== to?.url.pathname && !dialogs.isPinned) dialogs.close()
})

// Before other effects, since charts read their colours from the page.
$effect.pre(() => {
  document.documentElement.dataset.theme = activeTheme()
})
</script>

<!-- A page that the Back button restores from memory may belong to a user who has since signed out. -->
<svelte:window onpageshow={(event) => event.persisted && location.reload()} />

<DatabaseBanner />
{@render children()}
<Overlays />
