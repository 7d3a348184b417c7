<script lang="ts">
import type { Snippet } from 'svelte'

let { children }: { children: Snippet } = $props()
</script>

<div class="flex flex-wrap items-center gap-2 max-sm:*:grow">{@render children()}</div>
