<script lang="ts">
import Check from '@lucide/svelte/icons/check'
import type { Snippet } from 'svelte'

interface Props {
  number: number
  /** The number of the step that the user is at. */
  current: number
  title: string
  description: string
  children?: Snippet
}

let { number, current, title, description, children }: Props = $props()

let item = $state<HTMLElement>()
let wasAhead = false

// The button that ended the step before is gone, so focus moves on with the user.
$effect(() => {
  if (number === current && wasAhead) item?.focus()
  wasAhead = number > current
})
</script>

<li
  bind:this={item}
  tabindex="-1"
  class="group flex gap-3 outline-none sm:gap-4"
  aria-current={number === current ? 'step' : undefined}
>
  <div class="flex flex-col items-center">
    <span
      class={[
        'flex size-6 shrink-0 items-center justify-center rounded-full text-xs font-semibold',
        number < current
          ? 'bg-good-wash text-good'
          : number === current
            ? 'bg-brand text-white'
            : 'bg-wash text-muted',
      ]}
    >
      {#if number < current}
        <Check size={14} /><span class="sr-only">Done</span>
      {:else}
        {number}
      {/if}
    </span>
    <span class="bg-line my-1 w-px grow group-last:hidden"></span>
  </div>
  <div class="min-w-0 grow pt-0.5 pb-6 group-last:pb-1">
    <h2 class={['font-semibold', number > current && 'text-muted']}>{title}</h2>
    <p class="text-muted">{description}</p>
    {#if number <= current}
      <div class="mt-3 flex flex-col gap-3">{@render children?.()}</div>
    {/if}
  </div>
</li>
