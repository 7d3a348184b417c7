import { type SQL, sql } from 'drizzle-orm'
import type { Database } from '../database/connect.ts'
import type { Migration } from '../database/migrations.ts'

/**
 * Everybody, and the roles as which hosts' data APIs (Supabase, Neon, PostgREST) serve the web. Those hosts grant
 * them each new table. A grant to any other role is an operator's own decision, and stays.
 */
const STRANGERS = ['PUBLIC', 'anon', 'anonymous', 'web_anon', 'authenticated', 'service_role']

export type Grant = {
  kind: 'table' | 'sequence' | 'function' | 'schema'
  object: string
  grantee: string
  isStranger: boolean
  mayWrite: boolean
  /** Only an object's owner can take a grant back. */
  isOwned: boolean
}

type Names = Pick<Migration, 'tables' | 'functions'>

const list = (names: string[]): SQL => sql`string_to_array(${names.join()}, ',')::name[]`

/** Who but the owner has rights on these tables and functions, on what belongs to them, and on Apikee's own schemas. */
export async function findGrants(db: Database, migrations: Names[]): Promise<Grant[]> {
  const rows = await db.execute<Grant>(sql`
    with own_schema as (
      select oid, nspname, nspowner, nspacl from pg_namespace where nspname ~ '^(drizzle|apikee_[0-9a-f]{12})$'
    ), named_table as (
      select oid from pg_class
      where relname = any(${list(migrations.flatMap(({ tables }) => tables))}) and pg_table_is_visible(oid)
        or relname = '__drizzle_migrations' and relnamespace in (select oid from own_schema)
    ), relation as (
      select oid from named_table
      union select inhrelid from pg_inherits where inhparent in (select oid from named_table)
      union select objid from pg_depend
      where classid = 'pg_class'::regclass and refclassid = 'pg_class'::regclass
        and refobjid = any(array(select oid from named_table))
    ), object (kind, name, owner, acl) as (
      select case relkind when 'S' then 'sequence' else 'table' end, oid::regclass::text, relowner, relacl
      from pg_class where oid = any(array(select oid from relation)) and relacl is not null
      union all
      -- Until something is granted or revoked, anybody may run a function.
      select 'function', oid::regprocedure::text, proowner, coalesce(proacl, acldefault('f', proowner)) from pg_proc
      where pronamespace = any(array(select oid from own_schema where nspname <> 'drizzle'))
        or proname = any(${list(migrations.flatMap(({ functions }) => functions))}) and pg_function_is_visible(oid)
      union all
      select 'schema', quote_ident(nspname), nspowner, nspacl from own_schema
    )
    select kind, name as object, who as grantee, who::name = any(${list(STRANGERS)}) as "isStranger",
      bool_or(kind = 'table' and privilege_type <> 'SELECT') as "mayWrite", pg_has_role(owner, 'usage') as "isOwned"
    from object, aclexplode(acl), coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC') as who
    where grantee <> owner and who <> quote_ident(current_user)
    group by kind, name, who, owner`)
  return [...rows]
}

/** Takes back what strangers were granted. Answers who lost rights on a table. */
export async function revokeFromStrangers(tx: Database, migrations: Names[]): Promise<string[]> {
  const grants = (await findGrants(tx, migrations)).filter(({ isOwned }) => isOwned)
  const unwanted = grants.filter(({ isStranger }) => isStranger)
  const statements = unwanted.map(
    ({ kind, object, grantee }) => `revoke all on ${kind} ${object} from ${grantee} cascade`,
  )
  // A role that was let into a schema of functions could run them as anybody can, and still may.
  for (const { kind, object, grantee, isStranger } of grants) {
    if (kind !== 'schema' || isStranger) continue
    for (const open of unwanted) {
      if (open.kind === 'function' && open.grantee === 'PUBLIC' && open.object.startsWith(`${object}.`)) {
        statements.push(`grant execute on function ${open.object} to ${grantee}`)
      }
    }
  }
  if (statements.length > 0) await tx.execute(statements.join(';'))
  return [...new Set(unwanted.filter(({ kind }) => kind === 'table').map(({ grantee }) => grantee))].sort()
}

/** For a table that is made after start-up, such as a day of the log. */
export async function revokeOnNewTable(tx: Database, table: string): Promise<void> {
  const strangers = await tx.execute<{ who: string }>(sql`
    select distinct who
    from pg_class, aclexplode(relacl), coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC') as who
    where oid = ${table}::text::regclass and grantee <> relowner and who::name = any(${list(STRANGERS)})`)
  if (strangers.length > 0) await tx.execute(`revoke all on ${table} from ${strangers.map(({ who }) => who)}`)
}
