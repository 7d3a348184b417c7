import type { Component } from 'svelte'

type Props = Record<string, unknown>

export interface OpenDialog {
  component: Component<Props>
  props: Props
}

/** One dialog is open at a time. Opening another replaces it, as when a form gives way to the key it made. */
class Dialogs {
  current = $state.raw<OpenDialog>()
  /** It shows what cannot be shown again, so only the user may close it. */
  isPinned = false
  #opener: Element | null = null

  open<Given extends object>(component: Component<Given>, props: NoInfer<Given>): void {
    if (!this.current) this.#opener = document.activeElement
    this.current = { component, props } as OpenDialog
  }

  close(): void {
    this.current = undefined
  }

  /** Back to the control that opened it, or to the page if the change removed or disabled that control. */
  restoreFocus(): void {
    if (this.current) return
    const isUsable = this.#opener?.isConnected && !this.#opener.matches(':disabled')
    const target = isUsable ? this.#opener : document.querySelector('main')
    if (target instanceof HTMLElement) target.focus({ preventScroll: true })
  }
}

export const dialogs = new Dialogs()
