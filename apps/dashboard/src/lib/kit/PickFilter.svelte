<script lang="ts">
import ChevronDown from '@lucide/svelte/icons/chevron-down'
import X from '@lucide/svelte/icons/x'
import { dialogs } from '../state/dialogs.svelte.ts'
import { param, setParams } from '../state/params.ts'
import PickDialog from './PickDialog.svelte'
import type { Option } from './types.ts'

interface Props {
  /** The URL parameter that it keeps. */
  name: string
  /** What is picked, in lower case. */
  noun: string
  /** The name of the current choice, once known. */
  chosen: string | undefined
  /** Without it the filter can be set only by a link, and shows only then. */
  find?(search: string | undefined): Promise<Option[]>
}

const BUTTON = 'control flex w-auto max-w-full items-center justify-between gap-2 sm:max-w-56'

let { name, noun, chosen, find }: Props = $props()

const pick = ({ value }: Option): Promise<void> => setParams({ [name]: value })
</script>

{#if param(name)}
  <button
    type="button"
    class={[BUTTON, 'bg-accent-wash text-accent']}
    aria-label="Clear the {noun} filter: {chosen ?? ''}"
    onclick={() => setParams({ [name]: undefined })}
  >
    <span class="truncate">{chosen ?? `One ${noun}`}</span><X size={14} class="shrink-0" />
  </button>
{:else if find}
  <button
    type="button"
    class={[BUTTON, 'hover:bg-wash']}
    onclick={() => dialogs.open(PickDialog, { title: `Filter by ${noun}`, find, pick })}
  >
    All {noun}s<ChevronDown size={14} class="text-muted" />
  </button>
{/if}
