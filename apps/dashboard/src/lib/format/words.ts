export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

/** Options for a select, from values that read well as they are. */
export function optionsOf(values: readonly string[]): { value: string; label: string }[] {
  return values.map((value) => ({ value, label: capitalize(value) }))
}
