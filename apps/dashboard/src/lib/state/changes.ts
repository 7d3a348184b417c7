export const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other)

/** The fields that differ. A form sends no others, so that it cannot undo a change made since it opened. */
export function changesOf<Fields extends object>(before: Fields, after: Fields): Partial<Fields> {
  const changed = Object.entries(after).filter(
    ([name, value]) => !isSame(value, before[name as keyof Fields]),
  )
  return Object.fromEntries(changed) as Partial<Fields>
}
