import { LIMITS } from '@apikee/protocol/limits'
import { MIN_KEY_LENGTH, ownSecretsIn, tidy, urlDecoded } from '@apikee/protocol/pasted'

// An imported key can look like anything, so a pasted text is not parsed. Each stretch of it that could be
// a key is a candidate, and the stored hashes tell which one is.

const MAX_CANDIDATES = 2000
const MAX_TRIES = 20_000
/** Where a key may start and end, from the likeliest on. A key may also hold any of them but a space. */
const BOUNDARIES = [/[ "'`]/g, /[ "'`=:&;,?#()<>[\]{}]/g, /[^\w|-]/g]
const MAX_PIECES = 10
const MAX_OWN_SECRETS = 10
/** 32 bytes in base62. One signature in 60 is a character shorter. */
export const SIGNATURE_LENGTH = 43
const SIGNED = /(?:apikee_|sk_live_[A-Za-z0-9]+\.)[A-Za-z0-9]+\.[A-Za-z0-9]{42,43}/g
const FULL_STOP = /(?<!\.)\.+$/

/** The ways to read a pasted text. */
export function readingsOf(text: string): string[] {
  const plain = tidy(text)
  const basic = /\bBasic ([A-Za-z0-9+/]{12,}=*)/i.exec(plain)?.[1]
  const login = basic ? [tidy(Buffer.from(basic, 'base64').toString())] : []
  return [...new Set([urlDecoded(text), plain, ...login])]
}

/** Each of Apikee's own secrets in the text: as it stands, and then joined with each further line. */
export function ownSecretsOf(text: string): string[][] {
  return readingsOf(text).flatMap((reading) =>
    ownSecretsIn(reading)
      .slice(0, MAX_OWN_SECRETS)
      .map(({ 0: start, index }) => {
        const rest = reading.slice(index + start.length, index + LIMITS.keyLength)
        const lines = /^(?: [A-Za-z0-9.]+){0,100}/.exec(rest)?.[0].split(' ') ?? []
        return lines.map((_, last) => (start + lines.slice(0, last + 1).join('')).replace(FULL_STOP, ''))
      }),
  )
}

export function candidatesOf(text: string): string[] {
  const found = new Set<string>()
  let tries = 0
  for (const candidate of likeliestFirst(text)) {
    if (candidate.length >= MIN_KEY_LENGTH && candidate.length <= LIMITS.keyLength) found.add(candidate)
    if (found.size === MAX_CANDIDATES || ++tries === MAX_TRIES) break
  }
  return [...found]
}

function* likeliestFirst(text: string): Generator<string> {
  yield text.trim()
  const readings = readingsOf(text)
  const squeezed = readings.map((reading) => reading.replaceAll(' ', ''))
  // Where a line break was dropped, the next line follows the signature directly.
  for (const [secret] of squeezed.join(' ').matchAll(SIGNED)) yield* [secret, secret.slice(0, -1)]

  // The text as it came is among them, since an imported key may hold what `tidy` takes for an escape.
  const texts = [...new Set([...readings, ...squeezed, text.replace(/\s+/g, ' ')])]
  const divisions = BOUNDARIES.flatMap((boundary) =>
    texts.map((whole) => ({
      whole,
      cuts: [-1, ...Array.from(whole.matchAll(boundary), ({ index }) => index), whole.length],
    })),
  )
  for (let pieces = 1; pieces <= MAX_PIECES; pieces++) {
    for (const { whole, cuts } of divisions) {
      for (const [place, end] of cuts.slice(pieces).entries()) {
        yield whole.slice((cuts[place] as number) + 1, end).replaceAll(' ', '')
      }
    }
  }
}

/** What was wrong with the text around a key. Sent like that, it may be the very reason for a refusal. */
export function whatWasTidied(text: string, key: string): string | undefined {
  if (text.trim() === key) return undefined
  if (/\p{Default_Ignorable_Code_Point}/u.test(text))
    return 'The pasted text has invisible characters. A request that sends them is refused.'
  if (text.includes(key)) return 'The key was found in other text. A request must send it with nothing added.'
  return 'The key was broken across lines, escaped or encoded. A header must carry it as it was issued.'
}
