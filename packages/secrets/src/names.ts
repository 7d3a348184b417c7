function words(name: string): string[] {
  return name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').match(/[\p{L}\p{N}]+/gu) ?? []
}

/** `Apikee.Secret` to `APIKEE_SECRET`, for environment variables. */
export function upperSnakeCase(name: string): string {
  return words(name).join('_').toUpperCase()
}

/** `APIKEE_SECRET` to `apikee-secret`, for Azure Key Vault, whose names take no dot or underscore. */
export function kebabCase(name: string): string {
  return words(name).join('-').toLowerCase()
}
