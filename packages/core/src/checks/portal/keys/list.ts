import { desc, eq, sql } from 'drizzle-orm'
import { z } from 'zod'
import { keys } from '../../../catalog/keys/schema.ts'
import { isLive } from '../../../catalog/keys/status.ts'
import { defineQuery } from '../../../kernel/operations/define.ts'
import { offsetOf, pageInput, pageOf, paginate } from '../../../kernel/operations/pages.ts'
import { findVisit } from '../sessions.ts'
import { describeKeys, portalKey } from './output.ts'
import { countKeys, whyNotCreate } from './rules.ts'

export const listPortalKeys = defineQuery({
  name: 'portal.listKeys',
  summary: 'List your keys: live ones first, and then newest first',
  permission: 'portal',
  reach: 'environment',
  readsUsage: true,
  input: z.strictObject(pageInput),
  output: pageOf(portalKey).extend({
    liveKeys: z.int().meta({ description: 'Those that count towards `maxKeys`.' }),
    cannotCreate: z.string().nullable().meta({ description: 'Why not, if no key can be created.' }),
  }),
  async handler(context, page) {
    const { db, now } = context
    const visit = await findVisit(context)
    const isOwn = eq(keys.clientId, visit.client.id)
    const list = await db
      .select()
      .from(keys)
      .where(isOwn)
      .orderBy(desc(sql`(${isLive(now)})`), desc(keys.createdAt), desc(keys.ordinal))
      .limit(page.limit)
      .offset(offsetOf(page))
    const counts = await countKeys(context, visit)
    return {
      data: await describeKeys(context, visit, list),
      pagination: paginate(await db.$count(keys, isOwn), page),
      liveKeys: counts.live,
      cannotCreate: whyNotCreate(visit, counts) ?? null,
    }
  },
})
