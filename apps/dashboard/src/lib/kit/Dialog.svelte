<script lang="ts">
import X from '@lucide/svelte/icons/x'
import { Dialog } from 'bits-ui'
import type { Snippet } from 'svelte'
import { dialogs } from '../state/dialogs.svelte.ts'
import Button from './Button.svelte'

interface Props {
  title: string
  description?: string
  /** A sheet is a panel at the side, for reading. Only it closes on a click outside, having nothing to lose. */
  sheet?: boolean
  wide?: boolean
  /** For a dialog that the URL opens, rather than `dialogs.open`. */
  onclose?(): void
  children: Snippet
}

let { title, description, sheet, wide, onclose, children }: Props = $props()

const close = (): void => (onclose ? onclose() : dialogs.close())

function restoreFocus(event: Event): void {
  if (onclose) return
  event.preventDefault()
  // During its teardown, Svelte still reports this dialog as the open one.
  setTimeout(() => dialogs.restoreFocus())
}
</script>

<Dialog.Root bind:open={() => true, close}>
  <Dialog.Portal>
    <Dialog.Overlay class="bg-scrim fixed inset-0 z-40" />
    <!-- The library's scroll lock writes a style attribute, which the content security policy forbids. -->
    <Dialog.Content
      preventScroll={false}
      interactOutsideBehavior={sheet ? 'close' : 'ignore'}
      onCloseAutoFocus={restoreFocus}
      class={[
        'bg-raised fixed z-40 overflow-y-auto border p-5 shadow-xl outline-none',
        sheet ? 'inset-y-0 right-0 w-full' : 'inset-x-3 top-[6dvh] mx-auto max-h-[88dvh] rounded-xl',
        wide ? 'max-w-2xl' : 'max-w-lg',
      ]}
    >
      <div class="mb-4">
        <Dialog.Title level={2} class="pr-8 text-base font-semibold wrap-anywhere">{title}</Dialog.Title>
        {#if description}
          <Dialog.Description class="text-muted mt-1 wrap-anywhere">{description}</Dialog.Description>
        {/if}
      </div>
      {@render children()}
      <Button variant="ghost" icon={X} aria-label="Close" class="absolute top-4 right-4" onclick={close} />
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>
