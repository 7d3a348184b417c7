import { ApikeeError } from './errors.ts'

const warned = new Set<string>()

/** Without letter case, separators, a plural, and the difference between `expiresIn` and `expiresAt`. */
function stem(name: string): string {
  return name
    .toLowerCase()
    .replace(/[_-]/g, '')
    .replace(/s(in|at)?$/, '')
}

/**
 * A misspelt `failOpen` or `scopes` must not pass in silence. Apps pass objects with fields of their own too,
 * so only a sure slip is an error; any other name gets one warning.
 */
export function checkOptionNames(options: object, known: object, code: 'CONFIG' | 'INVALID_ARGUMENT'): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || Object.hasOwn(known, name)) continue
    const meant = Object.keys(known).find((each) => stem(each) === stem(name))
    if (meant && !(meant in options)) {
      throw new ApikeeError(code, `There is no option \`${name}\`. Did you mean \`${meant}\`?`)
    }
    if (!warned.has(name)) console.warn(`[apikee] There is no option \`${name}\`, so it has no effect.`)
    warned.add(name)
  }
}
