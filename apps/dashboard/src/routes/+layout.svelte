<script lang="ts">
import '../app.css'
import type { Snippet } from 'svelte'
import Overlays from '$lib/kit/Overlays.svelte'
import { activeTheme } from '$lib/state/theme.ts'

let { children }: { children: Snippet } = $props()

// Before other effects, since charts read their colours from the page.
$effect.pre(() => {
  document.documentElement.dataset.theme = activeTheme()
})
</script>

{@render children()}
<Overlays />
