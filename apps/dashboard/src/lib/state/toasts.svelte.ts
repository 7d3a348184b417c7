interface Toast {
  id: number
  message: string
  tone: 'good' | 'warn' | 'bad'
}

const SHOWN_MS = { good: 4000, bad: 10_000 }
const MAX_SHOWN = 3

class Toasts {
  list = $state.raw<Toast[]>([])
  #lastId = 0

  show(message: string, tone: Toast['tone'] = 'good'): void {
    const id = ++this.#lastId
    this.list = [...this.list, { id, message, tone }].slice(-MAX_SHOWN)
    // A warning about a change that did go through stays until it is dismissed.
    if (tone !== 'warn') setTimeout(() => this.dismiss(id), SHOWN_MS[tone])
  }

  dismiss(id: number): void {
    this.list = this.list.filter((toast) => toast.id !== id)
  }
}

export const toasts = new Toasts()
