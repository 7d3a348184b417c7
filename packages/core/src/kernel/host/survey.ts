import { sql } from 'drizzle-orm'
import type { Database } from '../database/connect.ts'
import type { Migration } from '../database/migrations.ts'
import { ROUTINES } from '../database/routines.ts'

interface Schema {
  name: string
  owner: string
  mayUse: boolean
  mayCreate: boolean
}

interface Table {
  name: string
  schema: string
  owner: string
  /** By this role, or by one whose rights it has. */
  isOwned: boolean
  mayRead: boolean
}

/** Names of roles, schemas and the database are quoted where SQL needs it, so that a remedy can be pasted. */
type Catalog = {
  version: string
  major: number
  encoding: string
  role: string
  database: string
  isStandby: boolean
  isReadOnly: boolean
  mayCreateSchemas: boolean
  searchPath: string
  /** The schemas of the search path that exist and that the role may use. */
  path: string[]
  schemas: Schema[]
  /** Those of any schema that have the name of one of Apikee's. */
  tables: Table[]
}

export interface Survey extends Catalog {
  /** The schema that holds Apikee's tables, or that will. */
  home: string | undefined
  hasTables: boolean
  journal: Table | undefined
  /** The timestamps in the journal. Undefined if the role may not read it. */
  entries: number[] | undefined
  applied: Migration[]
  pending: Migration[]
}

const JOURNAL = '__drizzle_migrations'
/** A schema that has all of these is Apikee's. */
const LANDMARKS = ['data_keys', 'signing_secrets', 'usage_journal']

/** What decides whether Apikee can use a database. It only reads, needs no rights, and works on versions too old. */
export async function surveyDatabase(db: Database, migrations: Migration[]): Promise<Survey> {
  const names = [JOURNAL, ...LANDMARKS, ...migrations.flatMap(({ tables }) => tables)]
  const [catalog] = (await db.execute<Catalog>(sql`
    select split_part(current_setting('server_version'), ' ', 1) as version,
      current_setting('server_version_num')::int / 10000 as major,
      current_setting('server_encoding') as encoding,
      quote_ident(current_user) as role,
      quote_ident(current_database()) as database,
      pg_is_in_recovery() as "isStandby",
      current_setting('default_transaction_read_only')::boolean as "isReadOnly",
      has_database_privilege(current_database(), 'create') as "mayCreateSchemas",
      current_setting('search_path') as "searchPath",
      to_json(array(select quote_ident(name) from unnest(current_schemas(false)) as name)) as path,
      (select coalesce(json_agg(found), '[]') from (
        select quote_ident(nspname) as name, nspowner::regrole::text as owner,
          has_schema_privilege(oid, 'usage') as "mayUse", has_schema_privilege(oid, 'create') as "mayCreate"
        from pg_namespace where nspname !~ '^pg_') as found) as schemas,
      (select coalesce(json_agg(found), '[]') from (
        select relname as name, relnamespace::regnamespace::text as schema, relowner::regrole::text as owner,
          pg_has_role(relowner, 'usage') as "isOwned",
          has_schema_privilege(relnamespace, 'usage') and has_table_privilege(oid, 'select') as "mayRead"
        from pg_class
        where relname = any(string_to_array(${names.join()}, ',')::name[]) and relkind in ('r', 'p', 'v', 'm', 'f')
        order by relname) as found) as tables`)) as unknown as [Catalog]

  const { path, tables } = catalog
  const installed = [...path, ...tables.map(({ schema }) => schema)].find((schema) =>
    LANDMARKS.every((name) => tables.some((table) => table.name === name && table.schema === schema)),
  )
  const journal = tables.find(({ name, schema }) => name === JOURNAL && schema === 'drizzle')
  const entries = journal ? await readJournal(db, journal) : []
  return {
    ...catalog,
    home: installed ?? path[0],
    hasTables: installed !== undefined,
    journal,
    entries,
    applied: migrations.filter(({ timestamp }) => entries?.includes(timestamp)),
    pending: migrations.filter(({ timestamp }) => !entries?.includes(timestamp)),
  }
}

async function readJournal(db: Database, { mayRead }: Table): Promise<number[] | undefined> {
  if (!mayRead) return undefined
  const rows = await db.execute(sql`select created_at from drizzle.__drizzle_migrations order by created_at`)
  return rows.map((row) => Number(row.created_at))
}

export function routinesSchemaIn({ schemas }: Survey): Schema | undefined {
  return schemas.find(({ name }) => name === ROUTINES)
}

/** Puts a schema first on the search path. Only until the transaction ends, so it is safe behind a pooler. */
export async function enterSchema(tx: Database, schema: string): Promise<void> {
  await tx.execute(sql`
    select set_config('search_path', concat_ws(', ', ${schema}::text, nullif(current_setting('search_path'), '')), true)`)
}
