import { z } from 'zod'
import { instant, text } from '../../kernel/operations/fields.ts'

const MIN_LENGTH = 16

/** A secret pasted from a file is the same secret without that file's byte-order mark and line ending. */
export const suppliedSecret = text(1024)
  .overwrite((secret) => secret.replace(/^\ufeff|\r?\n$/g, ''))
  .min(MIN_LENGTH, `must have at least ${MIN_LENGTH} characters`)
  .meta({ description: 'Your own signing secret instead of a generated one. Needs the admin permission.' })

export const adopts = z
  .boolean()
  .meta({ description: 'Keys that an app signs with it are adopted at their first use.' })

export const signingSecretOutput = z
  .object({
    id: z.string(),
    version: z.int(),
    current: z.boolean().meta({ description: 'It signs new keys. The others only verify.' }),
    adopts,
    liveKeys: z.int().meta({ description: 'Keys signed with it that are neither revoked nor expired.' }),
    createdAt: instant,
  })
  .meta({ id: 'SigningSecret' })
