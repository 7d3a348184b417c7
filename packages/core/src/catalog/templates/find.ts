import { and, eq } from 'drizzle-orm'
import { notFound } from '../../kernel/errors.ts'
import { type Caller, isInScope, matches } from '../environments/find.ts'
import { type Environment, environments } from '../environments/schema.ts'
import { type Template, templates } from './schema.ts'

export async function findTemplate(
  caller: Caller,
  { templateId, projectEnv, envId }: { templateId: string; projectEnv?: string; envId?: string },
): Promise<{ template: Template; environment: Environment }> {
  const [found] = await caller.db
    .select({ template: templates, environment: environments })
    .from(templates)
    .innerJoin(environments, eq(environments.id, templates.envId))
    .where(and(eq(templates.id, templateId), isInScope(caller, projectEnv), matches(environments.id, envId)))
  if (!found) throw notFound('template')
  return found
}
