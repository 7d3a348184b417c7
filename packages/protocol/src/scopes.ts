/** Whether every required scope is granted. The scope `*` grants all. */
export function hasScopes(granted: readonly string[], required: readonly string[] | undefined): boolean {
  if (required === undefined) return true
  for (const scope of required) {
    if (!granted.includes(scope)) return granted.includes('*')
  }
  return true
}
