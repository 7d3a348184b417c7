/** Names may repeat, and tenants do not. Most clients' tenant is their name. */
export function clientLabel({ name, tenant = name }: { name: string; tenant?: string }): string {
  return tenant === name ? name : `${name} (${tenant})`
}
