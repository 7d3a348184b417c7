import { z } from 'zod'
import { ROLES } from '../../kernel/access/permissions.ts'
import { instant, text } from '../../kernel/operations/fields.ts'
import { teamOutput } from '../teams/find.ts'

export const email = text(254)
  .trim()
  .toLowerCase()
  .regex(/^[^\s@\p{C}]+@[^\s@\p{C}]+$/u, 'must be an email address')
  .meta({ format: 'email' })

export const password = text(256).meta({ format: 'password' })

export const newPassword = text(256).min(12, 'must have at least 12 characters').meta({ format: 'password' })

export const code = text(64).meta({
  description: 'From the authenticator app, or a recovery code. Spaces, dashes and case do not matter.',
})

export const codeIfEnrolled = code.optional().meta({
  description: 'Needed with a second factor: a code from the authenticator app, or a recovery code.',
})

export const linkToken = text(200).trim().meta({ description: 'The part of the link after `#`.' })

export const role = z.enum(ROLES).meta({ id: 'Role' })

export const userOutput = z
  .object({ id: z.string(), name: z.string(), email: z.string(), createdAt: instant })
  .meta({ id: 'User' })

export const sessionOutput = z
  .object({
    token: z.string().meta({ description: 'Send it as `Authorization: Bearer`. It is shown only once.' }),
    expiresAt: instant,
  })
  .meta({ id: 'Session' })

export const signedIn = z.object({ session: sessionOutput, user: userOutput }).meta({ id: 'SignedIn' })

export const signedInToTeam = signedIn.extend({ team: teamOutput }).meta({ id: 'SignedInToTeam' })
