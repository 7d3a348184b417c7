/** A queue that takes its senders in turn, so that one with a long backlog delays only itself. */
export class FairQueue<Item> {
  /** In the order of their turns. None is empty. */
  readonly #senders = new Map<string, Item[]>()
  #size = 0

  get size(): number {
    return this.#size
  }

  sizeOf(sender: string): number {
    return this.#senders.get(sender)?.length ?? 0
  }

  push(sender: string, item: Item): void {
    const items = this.#senders.get(sender)
    if (items) items.push(item)
    else this.#senders.set(sender, [item])
    this.#size++
  }

  /**
   * One round: the oldest `share` items of each sender, until one does not fit. A sender that had its turn
   * goes to the back, and keeps those of its other items that `keep` gives.
   */
  take(share: number, fits: (item: Item) => boolean, keep?: (rest: Item[]) => Item[]): Item[] {
    const taken: Item[] = []
    const served: [string, Item[]][] = []
    for (const [sender, items] of this.#senders) {
      const due = Math.min(share, items.length)
      let count = 0
      while (count < due && fits(items[count] as Item)) taken.push(items[count++] as Item)
      if (count > 0) {
        this.#senders.delete(sender)
        this.#size -= items.length
        if (count < items.length) served.push([sender, items.slice(count)])
      }
      if (count < due) break
    }
    for (const [sender, rest] of served) {
      const kept = keep ? keep(rest) : rest
      if (kept.length > 0) this.#senders.set(sender, kept)
      this.#size += kept.length
    }
    return taken
  }

  takeAll(): Item[] {
    return this.take(Number.POSITIVE_INFINITY, () => true)
  }
}
