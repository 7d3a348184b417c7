import { isObject } from '@apikee/protocol/json'
import { isMetadata, type NestedSearch } from './nested.ts'
import { meantBy, stem, suggest } from './resemblance.ts'
import { restrictionNamed, whereItBelongs } from './restrictions.ts'
import type { Shape } from './shape.ts'
import type { Row } from './walk.ts'

/** One operation's call. A filter or a sign-in restricts nothing, so nothing is misplaced in it. */
export interface Subject {
  input: Row
  mayRestrict: boolean
  nested: NestedSearch
}

/** Values that came where a transport reads no input, such as a POST's query or a DELETE's body. */
export interface Stray {
  values: Row
  /** The names that the transport does read there. */
  takes: readonly string[]
  /** Ends the sentence "belongs in …". */
  inputPlace: string
  mutationsOnly?: boolean
}

/** Why an unknown field is refused when it has this value, if it is. */
export type Objection = (value: unknown) => string | undefined

/** These tell of a check that is over, and may well repeat its fields. */
const REPORTS = ['outcome', 'refund', 'refusal']

/** The name is looked at once, however many items of a list have it. */
export function objectionTo(name: string, shape: Shape, { input, mayRestrict, nested }: Subject): Objection {
  const fields = [...shape.fields.keys()]
  // Without its `id`, an item of a list would be added instead of changed.
  const isOwnId = shape.fields.has('id') && /...id$/i.test(name) && shape.noun.startsWith(stem(name))
  const meant = isOwnId ? ['id'] : meantBy(name, fields)
  if (meant.length > 0) return () => suggest(meant)
  if (!mayRestrict || REPORTS.includes(shape.noun)) return () => undefined
  if (name === 'projectEnv' && !shape.isRoot) {
    return (value) =>
      value === input.projectEnv ? undefined : 'is named for the whole call, not for each item'
  }
  const restriction = restrictionNamed(name)
  const restricting = fields.filter(restrictionNamed)
  return (value) => {
    if (isMetadata(name)) return undefined
    const wrapped = isObject(value) && restricting.find((field) => Object.hasOwn(value, field))
    if (wrapped) return `is unknown, so the ${wrapped} in it would be dropped. Move that up a level`
    return whereItBelongs(restriction, value) ?? nested.objectionTo(value)
  }
}

export function objectionToStray(
  name: string,
  stray: Stray,
  shape: Shape,
  subject: Subject,
): string | undefined {
  const value = stray.values[name]
  if (value === '') return undefined
  const [field] = meantBy(name, [...shape.fields.keys()])
  // It only repeats the input.
  if (field !== undefined && textOf(subject.input[field]) === textOf(value)) return undefined
  const meant = meantBy(name, stray.takes)
  if (meant.length > 0) return suggest(meant)
  if (field !== undefined) return `belongs in ${stray.inputPlace}${field === name ? '' : `, as ${field}`}`
  return subject.mayRestrict ? whereItBelongs(restrictionNamed(name), value) : undefined
}

/** A query holds every value as text. */
function textOf(value: unknown): unknown {
  return typeof value === 'object' ? value : String(value)
}
