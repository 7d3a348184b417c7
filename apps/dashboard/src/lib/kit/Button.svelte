<script lang="ts">
import LoaderCircle from '@lucide/svelte/icons/loader-circle'
import type { HTMLButtonAttributes } from 'svelte/elements'
import type { Icon } from './types.ts'

interface Props extends HTMLButtonAttributes {
  variant?: keyof typeof VARIANTS
  icon?: Icon
  href?: string
  /** The name of the file that `href` is saved as. */
  download?: string
  pending?: boolean
}

const VARIANTS = {
  primary: 'bg-brand text-on-brand shadow-xs hover:brightness-95',
  danger: 'bg-danger text-white shadow-xs hover:brightness-95',
  plain: 'border border-edge bg-surface shadow-xs hover:bg-wash',
  ghost: 'text-muted hover:bg-wash hover:text-ink',
}

let {
  variant = 'plain',
  icon: Glyph,
  href,
  download,
  pending,
  children,
  class: extra,
  ...rest
}: Props = $props()

const classes = $derived([
  'inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap disabled:opacity-50',
  children ? 'h-8 px-3' : 'size-7',
  VARIANTS[variant],
  extra,
])
</script>

{#snippet content()}
  {#if pending}
    <LoaderCircle size={14} class="motion-safe:animate-spin" />
  {:else if Glyph}
    <Glyph size={14} />
  {/if}
  {@render children?.()}
{/snippet}

{#if href}
  <a {href} {download} class={classes}>{@render content()}</a>
{:else}
  <button type="button" class={classes} aria-busy={pending} {...rest}>{@render content()}</button>
{/if}
