<script lang="ts">
import type { Snippet } from 'svelte'
import Logo from './Logo.svelte'

interface Props {
  title: string
  description?: string
  children?: Snippet
  footer?: Snippet
}

let { title, description, children, footer }: Props = $props()
</script>

<svelte:head><title>{title} · Apikee</title></svelte:head>

<!-- A page without navigation, for those who are not signed in. -->
<main class="mx-auto flex max-w-sm flex-col gap-5 px-4 pt-[12dvh] pb-8 sm:px-0">
  <div class="self-center"><Logo /></div>
  <div class="bg-surface flex flex-col gap-5 rounded-xl border p-6 shadow-xs">
    <div>
      <h1 class="text-lg font-semibold tracking-tight wrap-anywhere">{title}</h1>
      {#if description}
        <p class="text-muted mt-1 wrap-anywhere">{description}</p>
      {/if}
    </div>
    {@render children?.()}
  </div>
  <div class="text-muted text-center">{@render footer?.()}</div>
</main>
