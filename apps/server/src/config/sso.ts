import { isSafeProviderUrl, issuerOf, type Settings } from '@apikee/core'
import { type Environment, readSecretSetting } from './secret.ts'
import { flag, type Parser } from './values.ts'

/** Each notes what is wrong, so that one message can list it all. */
export interface Reader {
  read<T>(name: string, parser: Parser<T>): T | undefined
  readSecret(reader: () => string | undefined): string | undefined
  problems: string[]
}

const ISSUER = 'APIKEE_OIDC_ISSUER'
const CLIENT_ID = 'APIKEE_OIDC_CLIENT_ID'
const SECRET = 'APIKEE_OIDC_CLIENT_SECRET'
const DOMAINS = 'APIKEE_OIDC_ALLOWED_DOMAINS'
const PASSWORDS = 'APIKEE_PASSWORDS'

const issuerUrl: Parser<string> = {
  expected: 'an https URL without a query, such as https://accounts.google.com (plain http only on loopback)',
  parse(text) {
    // Providers' consoles often show the discovery document's URL.
    const base = text.replace(/\/\.well-known\/openid-configuration$/, '')
    const url = URL.canParse(base) ? new URL(base) : undefined
    return url && isSafeProviderUrl(url) && url.href === url.origin + url.pathname ? issuerOf(url) : undefined
  },
}

const domainList: Parser<string[]> = {
  expected: 'whole domains with commas between them, such as example.com,eu.example.com',
  parse(text) {
    const domains = text.split(/[\s,]+/).filter(Boolean)
    const areWhole =
      domains.length > 0 && domains.every((domain) => /^[a-z\d-]+(\.[a-z\d-]+)*$/i.test(domain))
    return areWhole ? domains.map((domain) => domain.toLowerCase()) : undefined
  },
}

/** Half a configuration is an error: a limit to domains, say, must never be dropped in silence. */
export function readSignInSettings(
  env: Environment,
  { read, readSecret, problems }: Reader,
): Partial<Pick<Settings, 'sso' | 'passwords'>> {
  const issuer = read(ISSUER, issuerUrl)
  const clientId = env[CLIENT_ID]?.trim()
  const clientSecret = readSecret(() =>
    readSecretSetting({ ...env, [SECRET]: env[SECRET] || undefined }, SECRET),
  )
  const allowedDomains = read(DOMAINS, domainList) ?? []
  const passwords = read(PASSWORDS, flag) ?? true

  const isSet = (name: string) => Boolean(env[name]?.trim() || (name === SECRET && env[`${SECRET}_FILE`]))
  const given = [ISSUER, CLIENT_ID, SECRET, DOMAINS].find(isSet)
  const cause = given ? `${given} is set` : !passwords && `${PASSWORDS} is false`
  const missing = [ISSUER, CLIENT_ID, SECRET].filter((name) => !isSet(name))
  if (cause && missing.length > 0)
    problems.push(`${cause}, so single sign-on also needs ${missing.join(' and ')}.`)
  if (!issuer || !clientId || !clientSecret) return {}
  return { sso: { issuer, clientId, clientSecret, allowedDomains }, passwords }
}
