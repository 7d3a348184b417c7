<script lang="ts">
import type { Snippet } from 'svelte'
import { NONE } from '../format/numbers.ts'
import Copy from './Copy.svelte'

interface Props {
  label: string
  value?: string | null
  /** An identifier: set in monospace, with a copy button. */
  copy?: boolean
  children?: Snippet
}

let { label, value, copy, children }: Props = $props()
</script>

<!-- One row of a <dl>. -->
<div class="grid min-h-8 grid-cols-[6.5rem_minmax(0,1fr)] items-baseline gap-3 py-1.5">
  <dt class="text-muted">{label}</dt>
  <dd class="relative wrap-anywhere">
    {#if children}
      {@render children()}
    {:else if value && copy}
      <code class="block pr-8">{value}</code>
      <span class="absolute -top-1.5 right-0"><Copy text={value} {label} /></span>
    {:else}
      {value || NONE}
    {/if}
  </dd>
</div>
