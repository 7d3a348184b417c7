import { sql } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import type { fraudKeyStates } from './schema.ts'

type StateTable = typeof fraudKeyStates

export type StateRow<State> = { subject: string; state: State; expires: number }

/** One statement, however many subjects. The `offset 0` pins each look-up to the primary key. */
export async function readStates<State>(
  tx: Database,
  table: StateTable,
  envId: string,
  subjects: string[],
): Promise<Map<string, State>> {
  const rows = await tx.execute<{ subject: string; state: unknown }>(sql`
    select wanted.subject, found.state
    from json_array_elements_text(${JSON.stringify(subjects)}::text::json) as wanted (subject),
      lateral (select state from ${table} where env_id = ${envId} and subject = wanted.subject offset 0) found`)
  return new Map(rows.map(({ subject, state }) => [subject, state as State]))
}

export async function writeStates<State>(
  tx: Database,
  table: StateTable,
  envId: string,
  rows: StateRow<State>[],
): Promise<void> {
  await tx.execute(sql`
    insert into ${table} (env_id, subject, state, expires_at)
    select ${envId}::uuid, subject, state, to_timestamp(expires / 1000)
    from json_to_recordset(${JSON.stringify(rows)}::text::json) as given (subject text, state json, expires float8)
    on conflict (env_id, subject) do update set state = excluded.state, expires_at = excluded.expires_at`)
}
