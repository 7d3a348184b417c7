/** A statement takes at most 65,535 parameters, so long lists of rows go in parts. */
export function* inChunks<Item>(items: readonly Item[], size = 1000): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size)
}
