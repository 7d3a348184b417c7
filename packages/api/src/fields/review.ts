import { type FieldIssue, invalidInput, type Operation, PlatformError, redactText } from '@apikee/core'
import { isObject } from '@apikee/protocol/json'
import { NestedSearch } from './nested.ts'
import { type Objection, objectionTo, objectionToStray, type Stray, type Subject } from './objections.ts'
import { type Shape, shapeOf } from './shape.ts'
import { findUnknown } from './walk.ts'
import { isWrittenBack } from './written-back.ts'

export const IGNORED_HEADER = 'x-apikee-ignored-fields'

const MAX_NAMED = 20
const MAX_UNKNOWN = 200
const MAX_NAME_LENGTH = 40

/**
 * Judges what a request holds and its operation does not read, so that no restriction is dropped silently:
 * - a field that the API itself puts out is passed over here, and compared with what is stored in confirm.ts;
 * - one that resembles a real field, or is a restriction that belongs elsewhere, is refused;
 * - any other is accepted, and named in a header of the answer.
 */
export class FieldReview {
  readonly strays: Stray[] = []
  readonly #ignored: string[] = []
  readonly #judged = new Set<string>()
  readonly #nested = new NestedSearch()

  /**
   * No field of an SDK's envelope is refused: a newer SDK may send what this platform does not know yet.
   * @throws PlatformError that names each refused field.
   */
  check(operation: Operation, input: unknown, isSealed: boolean): void {
    if (!isObject(input)) return
    const { kind, permission } = operation
    const subject = {
      input,
      nested: this.#nested,
      mayRestrict: kind === 'mutation' && permission !== 'public' && permission !== 'account',
    }
    const shape = shapeOf(operation)
    const issues = isSealed && isForSdk(operation) ? this.#note(shape, input) : this.#inInput(shape, subject)
    issues.push(...this.#inStrays(operation, shape, subject))
    if (issues.length > 0) throw invalidInput(issues)
  }

  ignore(field: string): void {
    if (this.#ignored.length < MAX_NAMED && !this.#ignored.includes(field)) this.#ignored.push(field)
  }

  /** Judging a name takes time, which a request of nothing but new names must not have. */
  count(name: string): void {
    if (this.#judged.add(name).size <= MAX_UNKNOWN) return
    throw new PlatformError(
      'INVALID_INPUT',
      `The request has more than ${MAX_UNKNOWN} different unknown fields.`,
    )
  }

  headers(rename = (field: string) => field): Record<string, string> | undefined {
    if (this.#ignored.length === 0) return undefined
    const names = this.#ignored.map((field) => encodeURIComponent(Buffer.from(rename(field)).toString()))
    return { [IGNORED_HEADER]: names.join(', ') }
  }

  #note(root: Shape, input: object): FieldIssue[] {
    const met = new Set<string>()
    findUnknown(root, input, (_shape, _row, name, path) => {
      if (met.has(name) || met.size === MAX_NAMED) return
      met.add(name)
      this.ignore(nameAt(path, name))
    })
    return []
  }

  /** Of the items of a list that share an unknown field, the first stands for all. */
  #inInput(root: Shape, subject: Subject): FieldIssue[] {
    const issues: FieldIssue[] = []
    const met = new Map<Shape, Map<string, Objection | 'refused'>>()
    findUnknown(root, subject.input, (shape, row, name, path) => {
      if (isWrittenBack(shape, row, name)) return
      const names = met.get(shape) ?? new Map<string, Objection | 'refused'>()
      const earlier = names.get(name)
      if (earlier === 'refused') return
      if (!earlier) this.count(name)
      const objection = earlier ?? objectionTo(name, shape, subject)
      const message = objection(row[name])
      met.set(shape, names.set(name, message ? 'refused' : objection))
      if (message) issues.push({ field: nameAt(path, name), message })
      else if (!earlier && !shape.isStrict) this.ignore(nameAt(path, name))
    })
    return issues
  }

  #inStrays({ kind }: Operation, shape: Shape, subject: Subject): FieldIssue[] {
    const issues: FieldIssue[] = []
    for (const stray of this.strays) {
      if (stray.mutationsOnly && kind !== 'mutation') continue
      // Some programs send the whole thing that they read along with its DELETE.
      if (Object.hasOwn(stray.values, 'id') && Object.hasOwn(stray.values, 'createdAt')) continue
      for (const name of Object.keys(stray.values)) {
        if (stray.takes.includes(name)) continue
        this.count(name)
        const message = objectionToStray(name, stray, shape, subject)
        if (message) issues.push({ field: nameAt([], name), message })
        else this.ignore(nameAt([], name))
      }
    }
    return issues
  }
}

function isForSdk({ permission }: Operation): boolean {
  return permission === 'sdk' || (Array.isArray(permission) && permission.includes('sdk'))
}

/** A sender may have put a key where a name belongs. */
export function nameAt(path: readonly (string | number)[], name: string): string {
  return [...path, redactText(name).slice(0, MAX_NAME_LENGTH)].join('.')
}
