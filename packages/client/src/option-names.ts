import { ApikeeError } from './errors.ts'

const warned = new Set<string>()

/** An option that is set to `undefined` counts as left out. */
function unknownNames(options: object, known: object): string[] {
  return Object.entries(options)
    .filter(([name, value]) => value !== undefined && !Object.hasOwn(known, name))
    .map(([name]) => name)
}

/** For guards, where a misspelt `scopes` would leave a route open to every key: any unknown name is an error. */
export function expectNoOthers(owner: string, options: object, known: object = {}): void {
  const [name] = unknownNames(options, known)
  if (name !== undefined) throw new TypeError(`${owner} has no option "${name}". Check its spelling.`)
}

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
  for (const name of unknownNames(options, known)) {
    const meant = Object.keys(known).find((each) => stem(each) === stem(name))
    if (meant && !(meant in options)) {
      throw new ApikeeError(code, `There is no option \`${name}\`. Did you mean \`${meant}\`?`)
    }
    if (!warned.has(name)) console.warn(`[apikee] There is no option \`${name}\`, so it has no effect.`)
    warned.add(name)
  }
}
