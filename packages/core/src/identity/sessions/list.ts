import { and, desc, eq, sql } from 'drizzle-orm'
import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { offsetOf, pageInput, pageOf, paginate } from '../../kernel/operations/pages.ts'
import { CODE_KINDS, SIGN_IN_METHODS, sessions } from '../accounts/schema.ts'
import { isLiveSession } from '../accounts/sessions.ts'
import { currentSessionId, currentUser } from '../accounts/users.ts'

const signInOutput = z
  .object({
    id: z.string(),
    isCurrent: z.boolean().meta({ description: 'This request came with it.' }),
    method: z
      .enum(SIGN_IN_METHODS)
      .meta({ id: 'SignInMethod' })
      .nullable()
      .meta({ description: 'Null, like `ip` and `userAgent`, if it began before release 0.5.0.' }),
    secondFactor: z.enum(CODE_KINDS).meta({ id: 'CodeKind' }).nullable(),
    ip: z.string().nullable().meta({ description: 'Where it began.' }),
    userAgent: z.string().nullable(),
    createdAt: instant,
    lastSeenAt: instant.meta({ description: 'Up to 5 minutes before its latest request.' }),
    expiresAt: instant,
  })
  .meta({ id: 'SignIn' })

export const listSessions = defineQuery({
  name: 'session.list',
  summary: 'List where you are signed in: this session, and then the latest used',
  permission: 'account',
  reach: 'team',
  input: z.object(pageInput),
  output: pageOf(signInOutput),
  async handler(context, input) {
    const { db, platform } = context
    const currentId = currentSessionId(context)
    const live = and(eq(sessions.userId, (await currentUser(context)).id), isLiveSession(platform))
    const rows = await db
      .select()
      .from(sessions)
      .where(live)
      .orderBy(
        desc(eq(sessions.id, currentId)),
        desc(sql`coalesce(${sessions.lastSeenAt}, ${sessions.createdAt})`),
        sessions.id,
      )
      .limit(input.limit)
      .offset(offsetOf(input))
    return {
      data: rows.map((row) => ({
        ...row,
        isCurrent: row.id === currentId,
        lastSeenAt: row.lastSeenAt ?? row.createdAt,
      })),
      pagination: paginate(await db.$count(sessions, live), input),
    }
  },
})
