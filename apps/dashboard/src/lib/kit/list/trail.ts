const nameOf = (cursor: string): string => `apikee.before.${cursor}`

/** For a browser that refuses storage. */
const unstored = new Map<string, string>()

/** A cursor leads only onwards, so the tab remembers the way back. The first page's cursor is empty. */
export function remember(cursor: string, before: string): void {
  try {
    sessionStorage.setItem(nameOf(cursor), before)
  } catch {
    unstored.set(cursor, before)
  }
}

/** Undefined for a page that was reached by a link. */
export function recall(cursor: string): string | undefined {
  try {
    return unstored.get(cursor) ?? sessionStorage.getItem(nameOf(cursor)) ?? undefined
  } catch {
    return undefined
  }
}
