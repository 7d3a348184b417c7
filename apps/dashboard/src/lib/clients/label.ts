/** A client, or anything that names its client. */
export type Named = { tenant?: string } & ({ clientName: string } | { name: string; clientName?: undefined })

export const clientNameOf = (named: Named): string =>
  named.clientName === undefined ? named.name : named.clientName

/** Names may repeat, and tenants do not. Most clients' tenant is their name, and is then left out. */
export function clientLabel(named: Named): string {
  const name = clientNameOf(named)
  return named.tenant === undefined || named.tenant === name ? name : `${name} (${named.tenant})`
}
