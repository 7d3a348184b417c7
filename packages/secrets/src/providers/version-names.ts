/** Where a source keeps no history, older versions sit beside the secret: `X`, `X_PREVIOUS`, `X_PREVIOUS_2`. */
export function versionNames(name: string, count: number): string[] {
  return Array.from({ length: count }, (_, age) => {
    if (age === 0) return name
    return age === 1 ? `${name}_PREVIOUS` : `${name}_PREVIOUS_${age}`
  })
}
