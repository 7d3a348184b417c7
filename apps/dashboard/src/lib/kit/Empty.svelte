<script lang="ts">
import type { Snippet } from 'svelte'
import type { Icon } from './types.ts'

interface Props {
  title: string
  description?: string
  icon?: Icon
  children?: Snippet
}

let { title, description, icon: Glyph, children }: Props = $props()
</script>

<div class={['flex flex-col items-center px-4 text-center', Glyph ? 'py-14' : 'py-8']}>
  {#if Glyph}
    <span class="bg-wash text-muted mb-3 rounded-lg p-2.5"><Glyph size={18} /></span>
  {/if}
  <p class={Glyph ? 'font-semibold' : 'text-muted'}>{title}</p>
  {#if description}
    <p class="text-muted mt-1 max-w-sm wrap-anywhere">{description}</p>
  {/if}
  {#if children}
    <div class="mt-4 flex gap-2">{@render children()}</div>
  {/if}
</div>
