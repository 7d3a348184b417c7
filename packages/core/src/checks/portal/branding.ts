import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { findEnvironment } from '../../catalog/environments/find.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { defineMutation, defineQuery } from '../../kernel/operations/define.ts'
import { name, projectEnv } from '../../kernel/operations/fields.ts'
import { pageUrl } from './fields.ts'
import { logo } from './logo.ts'
import { portalBrandings } from './schema.ts'

export const brandingFields = {
  name: z.string().nullable().meta({ description: "Null shows the project's name." }),
  logo: z.string().nullable().meta({ description: 'A `data:` URL.' }),
  color: z.string().nullable(),
  docsUrl: z.string().nullable(),
}

type Branding = z.input<z.ZodObject<typeof brandingFields>>

const output = z.object({ ...brandingFields, project_env: z.string() }).meta({ id: 'PortalBranding' })

const color = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^#[0-9a-f]{6}$/, 'must be # and six hex digits, such as #0f766e')

export const getPortalBranding = defineQuery({
  name: 'portalBranding.get',
  summary: "Get the name, logo, colour and link of an environment's portal",
  permission: 'read',
  reach: 'environment',
  input: z.object({ projectEnv: projectEnv.optional() }),
  output,
  async handler(context, input) {
    const environment = await findEnvironment(context, input.projectEnv)
    return { ...(await readBranding(context.db, environment.id)), project_env: environment.projectEnv }
  },
})

export const updatePortalBranding = defineMutation({
  name: 'portalBranding.update',
  summary: "Change how an environment's portal looks. What is left out stays, and null clears",
  permission: 'write',
  reach: 'environment',
  input: z.object({
    projectEnv: projectEnv.optional(),
    name: name.nullish(),
    logo: logo.nullish(),
    color: color.nullish(),
    docsUrl: pageUrl.nullish(),
  }),
  output,
  async handler(context, { projectEnv, ...changes }) {
    const environment = await findEnvironment(context, projectEnv)
    const row = { ...changes, envId: environment.id }
    await context.db
      .insert(portalBrandings)
      .values(row)
      .onConflictDoUpdate({ target: portalBrandings.envId, set: row })
    return { ...(await readBranding(context.db, environment.id)), project_env: environment.projectEnv }
  },
  audit: (input, { project_env }) => ({
    target: project_env,
    details: { ...input, logo: input.logo && '[image]' },
  }),
})

export async function readBranding(db: Database, envId: string): Promise<Branding> {
  const [stored] = await db.select().from(portalBrandings).where(eq(portalBrandings.envId, envId))
  return stored ?? { name: null, logo: null, color: null, docsUrl: null }
}
