import { name as nameField, text } from '../../kernel/operations/fields.ts'
import { email as emailField } from '../accounts/fields.ts'
import { Refusal } from './refusal.ts'
import { GOOGLE } from './settings.ts'

type Claims = Record<string, unknown>

/** Who the provider says has signed in. */
export interface Person {
  issuer: string
  subject: string
  name: string | undefined
  email: string | undefined
  /** The address's, when it is in ASCII: other letters can turn into ASCII ones in lower case. */
  domain: string | undefined
  /** Undefined when the provider does not say. */
  isVerified: boolean | undefined
  /** Google's `hd`: the Workspace that manages the account. */
  workspace: string | undefined
}

const subjectField = text(255).min(1)

/** Okta, among others, keeps some claims out of the ID token and gives them only as `userInfo`. */
export function readPerson(issuer: string, idToken: Claims, userInfo: Claims = {}): Person {
  const subject = subjectField.safeParse(idToken.sub).data
  if (!subject) throw new Refusal('invalid_answer', 'The ID token has no usable subject.')
  const addressIn = (claims: Claims) => emailField.safeParse(claims.email).data
  const source = addressIn(idToken) ? idToken : userInfo
  const email = addressIn(source)
  // A claim vouches only for the address beside it. Entra sends `xms_edov`, and Cognito sends text.
  const verdicts = [idToken, userInfo]
    .filter((claims) => email && claims.email === source.email)
    .flatMap((claims) => [claims.email_verified, claims.xms_edov])
    .filter((verdict) => verdict !== undefined && verdict !== null)
  return {
    issuer,
    subject,
    name: nameField.safeParse(idToken.name ?? userInfo.name).data,
    email,
    domain: email && /@([!-~]+)$/.exec(String(source.email).trim())?.[1]?.toLowerCase(),
    isVerified:
      verdicts.length > 0 ? verdicts.every((verdict) => /^(true|1)$/i.test(`${verdict}`)) : undefined,
    workspace: typeof idToken.hd === 'string' ? idToken.hd.toLowerCase() : undefined,
  }
}

export function requireAddress({ email }: Person): string {
  if (email) return email
  throw new Refusal('no_address', 'The provider gave no email address. Let the client have the email claim.')
}

export function refuseUnverified({ email, isVerified }: Person): void {
  if (isVerified === false) throw new Refusal('unverified_address', `The provider has not verified ${email}.`)
}

/** An empty list allows everyone. Otherwise the provider must vouch for the address, since users can often type one. */
export function requireAllowedDomain(person: Person, allowed: string[]): void {
  if (allowed.length === 0) return
  const { issuer, domain = '', workspace = '' } = person
  const email = requireAddress(person)
  if (!allowed.includes(domain)) {
    throw new Refusal('other_domain', `${email} is not in APIKEE_OIDC_ALLOWED_DOMAINS.`)
  }
  refuseUnverified(person)
  if (!person.isVerified) {
    throw new Refusal(
      'unconfirmed_address',
      `The provider does not say whether ${email} is verified. Have it send email_verified, or on Entra xms_edov.`,
    )
  }
  // Anyone can make a private Google account with their address at work, and keeps it after leaving.
  if (issuer === GOOGLE && domain !== 'gmail.com' && !allowed.includes(workspace)) {
    throw new Refusal(
      'personal_account',
      `${email} has no Google Workspace (hd) in APIKEE_OIDC_ALLOWED_DOMAINS.`,
    )
  }
}
