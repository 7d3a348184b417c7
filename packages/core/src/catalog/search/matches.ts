import { foldText } from '@apikee/protocol/fold'
import { and, eq, inArray, isNull, or, type SQL, sql } from 'drizzle-orm'
import { contains } from '../../kernel/database/folded.ts'
import { uuid } from '../../kernel/operations/fields.ts'
import { clients } from '../clients/schema.ts'
import { keys } from '../keys/schema.ts'

const MAX_WORDS = 8
/** `…q5Tk`, `(…q5Tk)`, `****q5Tk` or `apikee_3xYz1...q5Tk`. */
const MASKED = /(?:…|\.{2}|\*{2}|•)([^…*•.]+?)\)?$/
/** What pages call a key that has no name. */
const NAMELESS = /^(key|unnamed)$/i

/** Each word is in the client's name or tenant, or is its id. */
export function clientMatches(search: string): SQL {
  return everyWord(search, clientHas)
}

/** Each word is in the key's name, is its id or its ending, or matches its client. */
export function keyMatches(search: string, envIds: string[]): SQL {
  return everyWord(search, (word) => {
    // As an equation it is expected to match few, so the clients are hashed once however many there are.
    const owners = sql`select ${clients.id}, ${clients.envId} from ${clients}
      where ${inArray(clients.envId, envIds)} and (${clientHas(word)})::int = 1`
    return or(
      contains(keys.name, word),
      eq(keys.id, word),
      eq(sql`lower(${keys.keySuffix} collate "C")`, endingOf(word).toLowerCase()),
      NAMELESS.test(word) ? isNull(keys.name) : undefined,
      sql`(${keys.clientId}, ${keys.envId}) in (${owners})`,
    )
  })
}

/** By the key alone: part of its name, or exactly its id or its ending. */
export function keyIsNamed(name: string): SQL {
  return or(contains(keys.name, name), eq(keys.id, name), eq(keys.keySuffix, endingOf(name))) as SQL
}

function clientHas(word: string): SQL | undefined {
  const isId = uuid.safeParse(word).success
  return or(
    contains(clients.name, word),
    contains(clients.tenant, word),
    isId ? eq(clients.id, word) : undefined,
  )
}

export function endingOf(word: string): string {
  return MASKED.exec(word)?.[1]?.slice(-4) ?? word
}

/** A search without a word matches nothing: a change may be made to all that it matches. */
function everyWord(search: string, matches: (word: string) => SQL | undefined): SQL {
  const words = search
    .replace(/\p{Cf}/gu, '')
    .split(/\s+/)
    .filter(foldText)
  // Each word costs a pass over the rows, so the last ones count as one phrase.
  if (words.length > MAX_WORDS) words.push(words.splice(MAX_WORDS - 1).join(' '))
  return and(...words.map(matches)) ?? sql`false`
}
