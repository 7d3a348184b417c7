import { foldText, IGNORED, SPELLINGS } from '@apikee/protocol/fold'
import { type SQL, type SQLWrapper, sql } from 'drizzle-orm'

/**
 * `foldText` in SQL, as far as comparing with `wanted` needs it. It asks for no extension, and nothing of the
 * database's locale, whose `lower` may know only ASCII: the other letters that matter are named one by one.
 */
export function folded(column: SQLWrapper, wanted: string): SQL {
  const letters = [...new Set(wanted)].filter((letter) => letter > '\x7f')
  const spellings = [
    ...letters.map((letter) => [letter, letter] as const),
    ...Object.entries(SPELLINGS).filter(([, plain]) => [...plain].some((part) => wanted.includes(part))),
  ].flatMap(([letter, plain]) =>
    [...new Set([letter, letter === 'ß' ? 'ẞ' : letter.toUpperCase()])]
      .filter((form) => form !== plain && [...form].length === 1)
      .map((form) => ({ form, plain })),
  )

  const single = spellings.filter(({ plain }) => [...plain].length === 1)
  const [from, to] = [single.map(({ form }) => form).join(''), single.map(({ plain }) => plain).join('')]
  let text = sql`regexp_replace(normalize(${column}, nfkd), ${`[${IGNORED}]`}, '', 'g')`
  if (from) text = sql`translate(${text}, ${from}, ${to})`
  for (const { form, plain } of spellings.filter((each) => !single.includes(each))) {
    text = sql`replace(${text}, ${form}, ${plain})`
  }
  // Most names are ASCII, and skip the costly part.
  return sql`lower(case when octet_length(${column}) = length(${column}) then ${column} else ${text} end collate "C")`
}

/** Whatever the case, accents or composition. What folds to nothing is found nowhere, rather than everywhere. */
export function contains(column: SQLWrapper, search: string): SQL {
  const wanted = foldText(search)
  return wanted ? sql`strpos(${folded(column, wanted)}, ${wanted}) > 0` : sql`false`
}
