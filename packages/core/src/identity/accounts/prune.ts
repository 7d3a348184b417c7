import { HOUR_MS } from '@apikee/protocol/duration'
import { lte } from 'drizzle-orm'
import type { Job } from '../../kernel/jobs/scheduler.ts'
import { invitations } from '../invitations/schema.ts'
import { accountTokens, knownAddresses, sessions } from './schema.ts'

export const pruneSessions: Job = {
  name: 'prune-sessions',
  everyMs: HOUR_MS,
  async run({ db, clock }) {
    for (const table of [sessions, accountTokens, knownAddresses, invitations]) {
      await db.delete(table).where(lte(table.expiresAt, new Date(clock.now())))
    }
  },
}
