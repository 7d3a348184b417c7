import { distance } from 'fastest-levenshtein'
import { plainName, restrictionNamed } from './restrictions.ts'

const ENVIRONMENT = /^(project)?env(ironment)?(name)?$/

/** The fields that `name` is a slip or another word for: none, one, or the windows of a limit. */
export function meantBy(name: string, fields: readonly string[]): string[] {
  const [plain, given] = [plainName(name), stem(name)]
  const restriction = restrictionNamed(name)
  const tests: ((field: string) => boolean)[] = [
    (field) => plainName(field) === plain,
    (field) => stem(field) === given,
    (field) => restriction?.fields.test(field) ?? false,
    (field) => ENVIRONMENT.test(plain) && plainName(field) === 'projectenv',
    (field) => isSlip(plain, plainName(field)),
  ]
  return tests.map((test) => fields.filter(test)).find((found) => found.length > 0) ?? []
}

export function suggest(meant: readonly string[]): string {
  return `is unknown. Did you mean ${meant.join(' or ')}?`
}

/** `scope` and `scopes` have one stem, as have `template`, `template_id` and `templateUuid`. */
export function stem(name: string): string {
  return plainName(name).replace(/(?<=..)((uu)?id)?s?$/, '')
}

/** The shorter a word, the sooner another is a word of its own: `host` is no slip for `cost`. */
function isSlip(given: string, field: string): boolean {
  if (Math.abs(given.length - field.length) > 2) return false
  const edits = distance(given, field)
  const isSwap = edits === 2 && [...given].sort().join() === [...field].sort().join()
  return isSwap || edits <= Math.min(2, Math.floor(field.length / 5))
}
