import { readMigrationFiles } from 'drizzle-orm/migrator'

export interface Migration {
  /** Its `created_at` in the journal. */
  timestamp: number
  hash: string
  statements: string[]
  /** What it creates, by name. This is how Apikee's objects are told from others in the same schema. */
  tables: string[]
  functions: string[]
}

export function readMigrations(migrationsFolder: string): Migration[] {
  return readMigrationFiles({ migrationsFolder }).map(({ folderMillis, hash, sql }) => {
    const named = (pattern: RegExp): string[] => sql.flatMap((text) => text.match(pattern) ?? [])
    return {
      timestamp: folderMillis,
      hash,
      // Drizzle leaves a new table's schema to the search path, but names `public` wherever it refers to one.
      statements: sql.map((text) => text.replaceAll('"public".', '')),
      tables: named(/(?<=^CREATE TABLE ")\w+/gm),
      functions: named(/(?<=^CREATE FUNCTION ")\w+/gm),
    }
  })
}
