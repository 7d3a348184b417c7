<script lang="ts">
import ChevronDown from '@lucide/svelte/icons/chevron-down'
import type { HTMLSelectAttributes } from 'svelte/elements'
import type { Option } from './types.ts'

interface Props extends HTMLSelectAttributes {
  options: readonly Option[]
  value: string
}

let { options, value = $bindable(), class: extra, ...rest }: Props = $props()
</script>

<div class={['relative min-w-0', extra]}>
  <select class="control max-sm:text-sm appearance-none truncate pr-7" bind:value {...rest}>
    {#each options as option (option.value)}
      <option value={option.value}>{option.label}</option>
    {/each}
  </select>
  <ChevronDown size={14} class="text-muted pointer-events-none absolute top-1/2 right-2 -translate-y-1/2" />
</div>
