<script lang="ts">
import ChevronLeft from '@lucide/svelte/icons/chevron-left'
import type { Snippet } from 'svelte'

interface Props {
  title: string
  description?: string
  back?: { href: string; label: string }
  badge?: Snippet
  actions?: Snippet
  children: Snippet
}

let { title, description, back, badge, actions, children }: Props = $props()
</script>

<svelte:head><title>{title} · Apikee</title></svelte:head>

<div class="mx-auto flex max-w-7xl flex-col gap-4 p-4 md:px-8 md:py-6">
  <header class="mb-1 flex flex-wrap items-end justify-between gap-3">
    <div class="min-w-0">
      {#if back}
        <a href={back.href} class="text-muted hover:text-ink mb-1 -ml-1 inline-flex items-center gap-0.5">
          <ChevronLeft size={14} />{back.label}
        </a>
      {/if}
      <div class="flex items-center gap-2.5">
        <h1 class="min-w-0 text-xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
        {@render badge?.()}
      </div>
      {#if description}
        <p class="text-muted mt-0.5">{description}</p>
      {/if}
    </div>
    <div class="flex flex-wrap items-center gap-2 empty:hidden">{@render actions?.()}</div>
  </header>
  {@render children()}
</div>
