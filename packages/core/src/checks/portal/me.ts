import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { CLIENT_STATUSES } from '../../catalog/clients/schema.ts'
import { projects } from '../../catalog/projects/schema.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { brandingFields, readBranding } from './branding.ts'
import { findVisit } from './sessions.ts'

export const getPortalSession = defineQuery({
  name: 'portal.me',
  summary: 'Get whose portal this is, what the session may do, and how the portal looks',
  permission: 'portal',
  reach: 'environment',
  input: z.strictObject({}),
  output: z.object({
    sessionId: z.string(),
    expiresAt: instant,
    preview: z.boolean(),
    manageKeys: z.boolean(),
    scopes: z.array(z.string()).meta({ description: 'The most that a new key may get. `*` is any.' }),
    maxKeys: z.int(),
    returnUrl: z.string().nullable(),
    timeZone: z.string().meta({ description: 'Where days begin and limits reset.' }),
    client: z.object({ name: z.string(), status: z.enum(CLIENT_STATUSES) }),
    branding: z.object({ ...brandingFields, name: z.string() }),
  }),
  async handler(context) {
    const { db } = context
    const { session, client, environment } = await findVisit(context)
    const branding = await readBranding(db, environment.id)
    const [project] = await db
      .select({ name: projects.name })
      .from(projects)
      .where(eq(projects.id, environment.projectId))
    return {
      ...session,
      sessionId: session.id,
      scopes: session.scopes ?? [],
      timeZone: environment.timeZone,
      client,
      branding: { ...branding, name: branding.name ?? (project?.name as string) },
    }
  },
})
