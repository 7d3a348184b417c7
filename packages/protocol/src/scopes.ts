/** `orders:*`, `orders.*` or `orders/*`. A star anywhere else is a letter like any other. */
const WILDCARD = /.[:./]\*$/s

/**
 * Whether every required scope is granted. The scope `*` grants all.
 * With `wildcards`, `orders:*` also grants whatever goes on from `orders:`, to any depth.
 */
export function hasScopes(
  granted: readonly string[],
  required: readonly string[] | undefined,
  wildcards = false,
): boolean {
  if (required === undefined) return true
  for (const scope of required) {
    if (granted.includes(scope) || (wildcards && wildcardFor(granted, scope))) continue
    return granted.includes('*')
  }
  return true
}

/** Tells a caller which scopes its key lacks, and why a scope such as `orders:*` did not help. */
export function explainScopes(
  granted: readonly string[],
  required: readonly string[],
  wildcards = false,
): string {
  const missing = required.filter((scope) => !hasScopes(granted, [scope], wildcards))
  const lack = `The API key lacks the ${missing.length === 1 ? 'scope' : 'scopes'} ${missing.join(', ')}.`
  const unread = missing.map((scope) => wildcardFor(granted, scope)).find(Boolean)
  return unread ? `${lack} It has ${unread}, but this API has not turned on wildcardScopes.` : lack
}

function wildcardFor(granted: readonly string[], scope: string): string | undefined {
  return granted.find(
    (name) => WILDCARD.test(name) && scope.length >= name.length && scope.startsWith(name.slice(0, -1)),
  )
}
