import type postgres from 'postgres'
import { z } from 'zod'
import type { Database } from '../../kernel/database/connect.ts'

const table = z.object({
  name: z.string(),
  columns: z.array(z.string()),
  partition: z.object({ of: z.string(), bound: z.string().regex(/^(DEFAULT|FOR VALUES [^;]+)$/) }).optional(),
})

/** What a backup holds. The schema itself is not in it: the migrations that it names make that. */
export const manifestSchema = z.object({
  createdAt: z.string(),
  /** Each applied migration's timestamp, by which Drizzle knows it. */
  migrations: z.array(z.number()),
  tables: z.array(table),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
})

export type Manifest = z.infer<typeof manifestSchema>
export type Table = z.infer<typeof table>
export type Transaction = postgres.TransactionSql

export interface BackupSummary {
  createdAt: string
  tables: number
  rows: number
}

/** The driver's side of a transaction, for what Drizzle cannot do, such as COPY. */
export function driverOf(db: Database): Transaction {
  return (db._.session as unknown as { client: Transaction }).client
}

/** Makes values read the same on every server, and lifts time limits meant for requests. */
export async function prepareForCopy(tx: Transaction): Promise<void> {
  await tx`
    select set_config(name, value, true) from (values
      ('timezone', 'UTC'), ('datestyle', 'ISO'), ('intervalstyle', 'postgres'), ('extra_float_digits', '3'),
      ('statement_timeout', '0'), ('idle_in_transaction_session_timeout', '0')
    ) as settings (name, value)`
}

/**
 * The tables that hold rows: plain ones and partitions, but not a partitioned table's empty shell. They are those of
 * the current schema, and any of `own` that an older release made in another schema of the search path.
 */
export async function listTables(tx: Transaction, own: string[] = []): Promise<Table[]> {
  const rows = await tx<{ name: string; columns: string[]; parent: string | null; bound: string }[]>`
    select t.relname as name, parent.relname as parent, pg_get_expr(t.relpartbound, t.oid) as bound,
      array(
        select attname::text from pg_attribute
        where attrelid = t.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum
      ) as columns
    from pg_class t
    left join pg_inherits on inhrelid = t.oid and t.relispartition
    left join pg_class parent on parent.oid = inhparent
    where t.relkind = 'r' and pg_table_is_visible(t.oid)
      and (t.relnamespace = quote_ident(current_schema())::regnamespace
        or coalesce(parent.relname, t.relname) = any(string_to_array(${own.join()}, ',')::name[]))
      and not exists (
        select from pg_depend where classid = 'pg_class'::regclass and objid = t.oid and deptype = 'e'
      )
    order by t.relname`
  return rows.map(({ name, columns, parent, bound }) => ({
    name,
    columns,
    ...(parent && { partition: { of: parent, bound } }),
  }))
}

export function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`
}

export function copyTarget({ name, columns }: Table): string {
  return `${quote(name)} (${columns.map(quote).join(', ')})`
}

/** COPY's text format escapes line feeds inside values, so each bare one ends a row. */
export async function* countRows(
  chunks: AsyncIterable<Buffer>,
  summary: BackupSummary,
): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    for (let at = chunk.indexOf(0x0a); at !== -1; at = chunk.indexOf(0x0a, at + 1)) summary.rows++
    yield chunk
  }
}
