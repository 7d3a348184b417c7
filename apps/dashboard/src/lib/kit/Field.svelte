<script lang="ts">
import type { HTMLInputAttributes } from 'svelte/elements'
import { getSubmission } from '../state/submission.svelte.ts'
import Select from './Select.svelte'
import type { Option } from './types.ts'

interface Props extends HTMLInputAttributes {
  /** Its name in the operation's input, by which the platform's errors find it. */
  name: string
  label: string
  value: string
  hint?: string
  optional?: boolean
  mono?: boolean
  /** Makes it a select. */
  options?: readonly Option[]
  /** Makes it a text area. */
  rows?: number
}

let { name, label, value = $bindable(), hint, optional, mono, options, rows, ...rest }: Props = $props()

const id = $props.id()
const submission = getSubmission()
const error = $derived(submission.errorAt(name))
const shared = $derived({
  id,
  name,
  'aria-invalid': error !== undefined,
  'aria-describedby': error || hint ? `${id}-note` : undefined,
})

$effect(() => {
  submission.fields.add(name)
  return () => submission.fields.delete(name)
})
</script>

<div class="flex min-w-0 flex-col gap-1">
  <div class="flex items-baseline justify-between gap-2">
    <label for={id} class="font-medium">{label}</label>
    {#if optional}
      <span class="text-muted text-xs">Optional</span>
    {/if}
  </div>
  {#if options}
    <Select {...shared} {options} bind:value />
  {:else if rows}
    <textarea
      {...shared}
      {rows}
      class={['control py-1.5', mono && 'font-mono sm:text-xs']}
      placeholder={rest.placeholder}
      spellcheck={!mono}
      bind:value
    ></textarea>
  {:else}
    <input
      {...shared}
      class={['control', mono && 'font-mono sm:text-xs']}
      autocomplete="off"
      {...rest}
      bind:value
    >
  {/if}
  {#if error || hint}
    <p id="{id}-note" class={['text-xs wrap-anywhere', error ? 'text-bad' : 'text-muted']}>{error ?? hint}</p>
  {/if}
</div>
