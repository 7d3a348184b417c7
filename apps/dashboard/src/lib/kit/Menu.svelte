<script lang="ts">
import Check from '@lucide/svelte/icons/check'
import { DropdownMenu } from 'bits-ui'
import type { Snippet } from 'svelte'
import type { MenuItem } from './types.ts'

interface Props {
  label: string
  /** Groups of items, with a rule between them. */
  groups: MenuItem[][]
  align?: 'start' | 'end'
  class: string
  children: Snippet
}

let { label, groups, align = 'start', class: classes, children }: Props = $props()

let trigger = $state<HTMLElement | null>(null)
let chosen: MenuItem | undefined

// An item runs once the menu has handed focus back, so that a dialog it opens returns there too.
function runChosen(event: Event): void {
  const item = chosen
  if (!item) return
  chosen = undefined
  event.preventDefault()
  setTimeout(() => {
    trigger?.focus()
    item.run()
  })
}
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger bind:ref={trigger} aria-label={label} class={classes}
    >{@render children()}</DropdownMenu.Trigger
  >
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      {align}
      sideOffset={4}
      collisionPadding={8}
      preventScroll={false}
      onCloseAutoFocus={runChosen}
      class="bg-raised z-50 max-h-[70dvh] max-w-80 min-w-52 divide-y overflow-y-auto rounded-lg border shadow-lg outline-none"
    >
      {#each groups.filter((group) => group.length > 0) as group}
        <DropdownMenu.Group class="p-1">
          {#each group as item}
            <DropdownMenu.Item
              onSelect={() => (chosen = item)}
              aria-current={item.checked}
              class={[
                'data-highlighted:bg-wash flex h-8 cursor-pointer items-center gap-2 rounded-md px-2 outline-none',
                item.danger && 'text-bad',
              ]}
            >
              {#if item.icon}
                <item.icon size={14} class="text-muted shrink-0" />
              {/if}
              <span class="grow truncate">{item.label}</span>
              {#if item.checked}
                <Check size={14} class="text-accent shrink-0" />
              {/if}
            </DropdownMenu.Item>
          {/each}
        </DropdownMenu.Group>
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
