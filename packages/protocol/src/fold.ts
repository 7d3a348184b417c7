// How a search compares text. The platform does the same in SQL, from the same tables.

/** For a character class: accents, the vowel points of Hebrew and Arabic, and what cannot be seen. */
export const IGNORED = String.raw`\u0300-\u036f\u0591-\u05bd\u064b-\u065f\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff`

/** What Unicode does not take apart into a letter and an accent, in lower case, and how people type it. */
export const SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '’': "'",
  '‘': "'",
  '–': '-',
}

const IGNORED_PATTERN = new RegExp(`[${IGNORED}]`, 'g')

/** Texts that differ only in case, accents or composition fold to the same. */
export function foldText(text: string): string {
  const bare = text.normalize('NFKD').replace(IGNORED_PATTERN, '').toLowerCase()
  return Array.from(bare, (character) => SPELLINGS[character] ?? character).join('')
}
