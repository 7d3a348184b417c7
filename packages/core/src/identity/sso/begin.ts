import { z } from 'zod'
import { PlatformError } from '../../kernel/errors.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { instant, name, text } from '../../kernel/operations/fields.ts'
import { linkToken } from '../accounts/fields.ts'
import { proof, reauthenticate } from '../accounts/reauthenticate.ts'
import { requireSetUpLink } from '../accounts/set-up.ts'
import { requireOpenSignUp } from '../accounts/sign-up.ts'
import { currentUser, requireSetUp, signedOut } from '../accounts/users.ts'
import { findInvitationByToken } from '../invitations/find.ts'
import { useCode } from '../second-factor/codes.ts'
import { checkProvider } from './check.ts'
import { newFlow, type Purpose, sealFlow } from './flow.ts'
import { identityOf } from './identities.ts'
import { userOfConnectLink } from './links.ts'
import { safePath } from './pages.ts'
import { requireSso } from './settings.ts'

const input = z.object({
  kind: z.enum(['signIn', 'signUp', 'setUp', 'invitation', 'link', 'connect']),
  next: text(10_000).optional(),
  /** After a refusal, so that the user can choose another account at the provider. */
  again: z.boolean().default(false),
  token: linkToken.default(''),
  teamName: name.default('My team'),
  ...proof,
})

/** Only a browser can use it, so it is not in the registry, and only tRPC serves it. */
export const beginSso = defineMutation({
  name: 'sso.begin',
  summary: 'Get the URL at which the provider signs the user in',
  permission: 'public',
  reach: 'team',
  ownTransactions: true,
  input,
  output: z.object({ url: z.string(), flow: z.object({ token: z.string(), expiresAt: instant }) }),
  async handler(context, given) {
    const { platform } = context
    requireSso(platform)
    // First, so that no second factor's code is spent on a provider that is down.
    const problem = await checkProvider(platform)
    if (problem) throw problem
    const flow = newFlow(platform, await purposeOf(context, given))
    const { authorizationUrl } = await import('./provider.ts')
    return {
      url: await authorizationUrl(platform, flow, given.again || given.kind !== 'signIn'),
      flow: { token: sealFlow(platform, flow), expiresAt: new Date(flow.expiresAt) },
    }
  },
  audit: () => undefined,
})

/** Links and the session are checked again on return, since they may end meanwhile. */
async function purposeOf(context: Context, given: z.output<typeof input>): Promise<Purpose> {
  const { kind, token, teamName } = given
  switch (kind) {
    case 'signIn':
      return { kind, next: safePath(given.next) }
    case 'signUp':
      await requireOpenSignUp(context)
      return { kind, teamName }
    case 'setUp':
      await requireSetUpLink(context, token)
      return { kind, token, teamName }
    case 'invitation':
      await findInvitationByToken(context, token)
      await requireSetUp(context.db)
      return { kind, token }
    case 'link': {
      const user = await userOfConnectLink(context, token)
      return { kind, token, secondFactor: await useCode(context, user, given.code, 'sso') }
    }
    case 'connect': {
      const { actor } = context
      if (actor.kind !== 'user' || !actor.sessionId) throw signedOut()
      const user = await currentUser(context)
      if (await identityOf(context, user)) {
        throw new PlatformError('CONFLICT', 'Single sign-on is already connected. Disconnect it first.')
      }
      await reauthenticate(context, user, given)
      return { kind, sessionId: actor.sessionId }
    }
  }
}
