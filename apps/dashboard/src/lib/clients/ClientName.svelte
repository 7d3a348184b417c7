<script lang="ts">
import { clientLabel, clientNameOf, type Named } from './label.ts'

let { of }: { of: Named } = $props()

const name = $derived(clientNameOf(of))
</script>

<!-- A line each, so that cutting a long name never cuts off the tenant. -->
<span class="block truncate" title={clientLabel(of)}>{name}</span>
{#if of.tenant !== undefined && of.tenant !== name}
  <span class="text-muted block truncate text-xs font-normal">{of.tenant}</span>
{/if}
