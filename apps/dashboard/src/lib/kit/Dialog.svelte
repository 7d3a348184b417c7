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
  /** What closing would lose. Escape and the corner button then ask first. */
  loss?: string
  children: Snippet
}

let { title, description, sheet, wide, onclose, loss, children }: Props = $props()

const close = (): void => (onclose ? onclose() : dialogs.close())

let isAsking = $state(false)
let focusBefore: Element | null = null

/** A second Escape withdraws the question, so that a key held down loses nothing. */
function askToClose(): void {
  if (!loss) close()
  else if (isAsking) stay()
  else {
    focusBefore = document.activeElement
    isAsking = true
  }
}

function stay(): void {
  isAsking = false
  if (focusBefore instanceof HTMLElement) focusBefore.focus()
}

function restoreFocus(event: Event): void {
  if (onclose) return
  event.preventDefault()
  // During its teardown, Svelte still reports this dialog as the open one.
  setTimeout(() => dialogs.restoreFocus())
}
</script>

<Dialog.Root bind:open={() => true, askToClose}>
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
      {#if isAsking}
        <div
          role="alert"
          class="bg-warn-wash mb-4 flex flex-wrap items-center justify-end gap-2 rounded-md px-3 py-2"
        >
          <p class="text-warn grow font-medium max-sm:w-full">{loss}</p>
          <Button onclick={stay} {@attach (button: HTMLElement) => button.focus()}>Keep it open</Button>
          <Button onclick={close}>Close anyway</Button>
        </div>
      {/if}
      {@render children()}
      <Button
        variant="ghost"
        icon={X}
        aria-label="Close"
        class="absolute top-4 right-4"
        onclick={askToClose}
      />
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>
