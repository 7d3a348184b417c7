import { normaliseNewlines } from '../text.ts'

/** A fault belongs to its variable, so that one bad line costs no other secret. It never quotes the line. */
export type DotenvEntry = { value: string } | { line: number; fault: string }

const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)(?:\s*=|:\s)(.*)$/s
const QUOTED = /^(["'`])((?:\\\1|(?!\1).)*)\1[^\S\n]*(?:#[^\n]*)?(?=\n|$)/s

/**
 * Reads what the `dotenv` package reads. Where that one would silently yield a different
 * secret (cut at a `#`, or with a stray quote in it), this reports a fault.
 */
export function parseDotenv(text: string): Map<string, DotenvEntry> {
  const entries = new Map<string, DotenvEntry>()
  const lines = normaliseNewlines(text).split('\n')
  for (let index = 0; index < lines.length; index++) {
    const [, name, rest] = ASSIGNMENT.exec(lines[index] ?? '') ?? []
    if (name === undefined || rest === undefined) continue
    const line = index + 1
    if (!/^\s*["'`]/.test(rest)) {
      entries.set(name, unquoted(rest, line))
      continue
    }
    const [, quote, value] = QUOTED.exec([rest.trimStart(), ...lines.slice(line)].join('\n')) ?? []
    if (value === undefined) {
      entries.set(name, { line, fault: 'its quote is not closed, or text follows the closing quote' })
      continue
    }
    index += value.split('\n').length - 1
    entries.set(name, {
      value: quote === '"' ? value.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : value,
    })
  }
  return entries
}

function unquoted(rest: string, line: number): DotenvEntry {
  const value = rest.replace(/\s#.*$/s, '').trim()
  if (value.includes('#')) {
    return { line, fault: 'a "#" touches the value. Quote the value, or put a space before the comment' }
  }
  if (/^[“”„‘’]/.test(value)) return { line, fault: 'the value is in curly quotes. Use straight ones' }
  return { value }
}
