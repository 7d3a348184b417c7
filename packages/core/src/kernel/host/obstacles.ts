import { type Finding, failed, passed, skipped, someOf, warning } from './finding.ts'
import { routinesSchemaIn, type Survey } from './survey.ts'

/** For `date_bin`, and for detaching a partition of the log while requests are being written to it. */
export const OLDEST_POSTGRES = 14

const MOVE = 'make a backup with "apikee backup" and restore it there'

/** One finding for each check. A failure among them stops start-up, before anything is changed. */
export function findObstacles(survey: Survey): Finding[] {
  const journal = checkJournal(survey)
  // What is pending, and so which names and rights are needed, is known only from a journal that is Apikee's.
  const rest =
    journal.status === 'failed'
      ? ['schema', 'rights'].map((check) => skipped(check, 'Mend the migrations first.'))
      : [checkSchema(survey), checkRights(survey)]
  return [checkVersion(survey), checkEncoding(survey), checkWritable(survey), journal, ...rest]
}

function ownDatabase({ role }: Survey): string {
  return `CREATE DATABASE apikee_keys OWNER ${role} ENCODING 'UTF8' LOCALE 'C' TEMPLATE template0;`
}

function checkVersion({ version, major, hasTables }: Survey): Finding {
  if (major >= OLDEST_POSTGRES) return passed('version', `PostgreSQL ${version}.`)
  return failed(
    'version',
    `This is PostgreSQL ${version}, and Apikee needs ${OLDEST_POSTGRES} or later.`,
    `Upgrade it, or use a newer server${hasTables ? `: ${MOVE}` : ''}.`,
  )
}

function checkEncoding(survey: Survey): Finding {
  const { encoding, database, hasTables } = survey
  if (encoding === 'UTF8') return passed('encoding', 'UTF8.')
  // A database that is in use already stays open.
  return (hasTables ? warning : failed)(
    'encoding',
    `The database ${database} has the encoding ${encoding}, in which names in other scripts cannot be stored or searched.`,
    `Use one in UTF8${hasTables ? `, ${MOVE}` : ''}: ${ownDatabase(survey)}`,
  )
}

function checkWritable({ isStandby, isReadOnly, database }: Survey): Finding {
  if (isStandby) {
    return failed('writable', 'This server is a read-only standby.', 'Name the primary in DATABASE_URL.')
  }
  if (!isReadOnly) return passed('writable', 'The database takes writes.')
  return failed(
    'writable',
    `The database ${database} is read-only: default_transaction_read_only is on.`,
    'Some hosts do that when the disk is nearly full: make room. Otherwise turn it off for the server, the database and the role.',
  )
}

function checkJournal(survey: Survey): Finding {
  const { entries, applied, pending, journal, hasTables, role, home } = survey
  const fail = (message: string, remedy: string): Finding => failed('migrations', message, remedy)
  const elsewhere = `Give Apikee a database of its own: ${ownDatabase(survey)}`
  if (!entries) {
    return fail(
      `The role ${role} may not read drizzle.__drizzle_migrations, which belongs to ${journal?.owner}.`,
      hasTables ? `Connect as that role, or run: GRANT ${journal?.owner} TO ${role};` : elsewhere,
    )
  }

  const unknown = entries.filter((entry) => !applied.some(({ timestamp }) => timestamp === entry))
  if (applied.length === 0 && hasTables) {
    return fail(
      `The schema ${home} has Apikee's tables, but drizzle.__drizzle_migrations has no record of them.`,
      'If the database was copied, copy the schema drizzle too, or use "apikee backup" and "apikee restore".',
    )
  }
  if (applied.length === 0 && unknown.length > 0) {
    return fail(
      'Another application keeps its Drizzle migrations in this database, in drizzle.__drizzle_migrations. ' +
        "Sharing that journal would make each skip the other's migrations.",
      elsewhere,
    )
  }
  if (unknown.length > 0) {
    const separate =
      "give it a journal of its own (Drizzle's migrationsTable), and move its rows there from " +
      `drizzle.__drizzle_migrations: those whose created_at is ${someOf(unknown)}.`
    return pending.length === 0 && unknown.every((entry) => entry > (applied[0]?.timestamp ?? 0))
      ? fail(
          'This database was migrated by a newer version of Apikee.',
          `Upgrade this installation. If it was another application that uses Drizzle, ${separate}`,
        )
      : fail(
          "Another application has written its Drizzle migrations into Apikee's journal.",
          `Stop it, ${separate}`,
        )
  }
  if (applied.length > 0 && !hasTables) {
    return fail(
      "The journal lists Apikee's migrations, but Apikee's tables are gone.",
      'Restore a backup with "apikee restore". To start anew instead, run: DROP TABLE drizzle.__drizzle_migrations;',
    )
  }

  if (pending.length === 0) return passed('migrations', `All ${applied.length} are applied.`)
  if (!hasTables) return passed('migrations', 'The database is new. The first start makes the tables.')
  return warning(
    'migrations',
    `${pending.length} of ${applied.length + pending.length} are not yet applied.`,
    'Make a backup, then start this version, which applies them. Older versions refuse the database afterwards.',
  )
}

function checkSchema(survey: Survey): Finding {
  const { home, path, searchPath, schemas, tables, role, database, hasTables, applied, pending } = survey
  const fail = (message: string, remedy: string): Finding => failed('schema', message, remedy)
  const setPath = (schema: string): string =>
    `ALTER ROLE ${role} IN DATABASE ${database} SET search_path = ${schema};`
  const thenPath = (schema: string): string =>
    `${setPath(schema)} Then restart any pooler, such as PgBouncer.`

  if (!home || !path.includes(home)) {
    const wanted = home ?? 'public'
    const schema = schemas.find(({ name }) => name === wanted)
    const steps = [
      !schema && `CREATE SCHEMA ${wanted} AUTHORIZATION ${role};`,
      schema && !(schema.mayUse && schema.mayCreate) && `GRANT USAGE, CREATE ON SCHEMA ${wanted} TO ${role};`,
      thenPath(wanted),
    ]
    return fail(
      hasTables
        ? `Apikee's tables are in the schema ${home}, which the role ${role} does not reach by its search_path (${searchPath}).`
        : `The role ${role} may use no schema on its search_path (${searchPath}).`,
      `As the owner of the database ${database}, and connected to it, run: ${steps.filter(Boolean).join(' ')}`,
    )
  }

  const reached = tables.filter(({ schema }) => path.slice(0, path.indexOf(home) + 1).includes(schema))
  const isAtHome = (name: string): boolean =>
    reached.some((each) => each.name === name && each.schema === home)
  const made = applied.flatMap((migration) => migration.tables)
  const toMake = pending.flatMap((migration) => migration.tables).filter((name) => !made.includes(name))
  const hiding = reached.filter(
    ({ name, schema }) => schema !== home && made.includes(name) && isAtHome(name),
  )
  const taken = reached.filter(({ name }) => toMake.includes(name))
  const listed = (found: typeof tables): string =>
    someOf(found.map(({ schema, name }) => `${schema}.${name}`))

  if (hiding.length > 0) {
    return fail(
      `Tables that come earlier on the search_path hide Apikee's in the schema ${home}: ${listed(hiding)}.`,
      `Run: ${thenPath(home)}`,
    )
  }
  if (taken.length === 0) return passed('schema', `The tables ${hasTables ? 'are' : 'will be'} in ${home}.`)
  return fail(
    `Apikee needs names that another application's tables have: ${listed(taken)}.`,
    hasTables
      ? `Rename those, or give Apikee a database of its own: ${MOVE}.`
      : `Give Apikee a database of its own: ${ownDatabase(survey)}`,
  )
}

function checkRights(survey: Survey): Finding {
  const { role, database, home, path, schemas, tables, hasTables, pending, mayCreateSchemas } = survey
  const routines = routinesSchemaIn(survey)
  const isMigrating = pending.length > 0
  const schema = schemas.find(({ name }) => name === home && path.includes(name))
  const others = tables.find(
    (table) => hasTables && table.schema === home && table.name === 'request_logs' && !table.isOwned,
  )

  const needs = [
    !mayCreateSchemas && {
      what: `create schemas in the database ${database}, for Apikee's journal and each version's functions`,
      grant: `GRANT CREATE ON DATABASE ${database} TO ${role};`,
      isNow: isMigrating || !routines,
    },
    schema?.mayCreate === false && {
      what: `create tables in the schema ${home}, which gets new ones for the log each day`,
      grant: `GRANT CREATE ON SCHEMA ${home} TO ${role};`,
      isNow: isMigrating,
    },
    others && {
      what: `alter Apikee's tables, which belong to ${others.owner}`,
      grant: `GRANT ${others.owner} TO ${role};`,
      isNow: isMigrating || !others.mayRead,
    },
    routines?.mayUse === false && {
      what: `use Apikee's functions, which belong to ${routines.owner}`,
      grant: `GRANT USAGE ON SCHEMA ${routines.name} TO ${role}; GRANT EXECUTE ON ALL FUNCTIONS IN SCHEMA ${routines.name} TO ${role};`,
      isNow: true,
    },
  ].flatMap((need) => need || [])

  if (needs.length === 0) return passed('rights', `The role ${role} has all that Apikee needs.`)
  return (needs.some(({ isNow }) => isNow) ? failed : warning)(
    'rights',
    `The role ${role} may not ${needs.map(({ what }) => what).join('; nor ')}.`,
    `As an administrator, in the database ${database}, run: ${needs.map(({ grant }) => grant).join(' ')}`,
  )
}
