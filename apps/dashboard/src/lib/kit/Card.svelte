<script lang="ts">
import type { Snippet } from 'svelte'

interface Props {
  title?: string
  description?: string
  /** No padding, for a table. */
  flush?: boolean
  actions?: Snippet
  children: Snippet
}

let { title, description, flush, actions, children }: Props = $props()
</script>

<section class="bg-surface min-w-0 scroll-mt-16 overflow-hidden rounded-lg border" aria-label={title}>
  {#if title}
    <header
      class={[
        'flex min-h-12 items-center justify-between gap-3 px-4',
        description ? 'py-3' : 'py-2',
        flush && 'border-b',
      ]}
    >
      <div class="min-w-0">
        <h2 class="truncate font-semibold">{title}</h2>
        {#if description}
          <p class="text-muted text-xs">{description}</p>
        {/if}
      </div>
      <div class="flex shrink-0 items-center gap-2">{@render actions?.()}</div>
    </header>
  {/if}
  <div class={[!flush && 'px-4 pb-4', !flush && !title && 'pt-4']}>{@render children()}</div>
</section>
