import { type FieldIssue, PlatformError } from '../errors.ts'
import { RowProblem, textOf } from './cells.ts'
import { cellsOf, labelOf, type SourceRow } from './columns.ts'
import { type LifetimeOptions, readLifetime, ttlSeconds } from './lifetime.ts'
import { listed } from './products.ts'
import { type Effect, restrictionsOf, skippedFor } from './restrictions.ts'
import { splitNames } from './scopes.ts'

/** A damaged file may have any number of headers. */
const MAX_TOPICS = 50

export interface QuestionOptions extends LifetimeOptions {
  isTemplate(nameOrId: string): boolean
}

type Topic = Effect | 'ttl' | 'plan' | 'realm'

interface Tally {
  label: string
  topic: Topic
  firstRow: number
  rows: number
}

const goWithout = (label: string): string =>
  `the column ignore=${label} to import those keys without it, or skip=${label} to leave them out`

const QUESTIONS: Record<Topic, (label: string, where: string) => string> = {
  end: (label, where) =>
    `that may end keys (${where}). Set the column expiresAt=${label}, revoked=${label} or enabled=${label} to read it. Or set ${goWithout(label)}.`,
  cap: (label, where) =>
    `that may cap keys (${where}), and a key has no limits here but those of its client's template. Set ${goWithout(label)}.`,
  narrow: (label, where) =>
    `that may narrow what keys can do (${where}). If it holds scopes, set the column scopes=${label}. Or set ${goWithout(label)}.`,
  plan: (label, where) =>
    `with usage plans that no template is named after (${where}). Create a template with each plan's id as its name. Or set the column ignore=${label} to give every client the default template.`,
  realm: (label, where) =>
    `that puts keys in different APIs (${where}), and here each would open them all. Import each API's keys into an environment of its own, or set the column ignore=${label}.`,
  ttl: (_label, where) =>
    `in seconds (${where}). Set the start of the ttl: the time of the export, such as 2026-01-31T09:00:00Z, if it is the time that was left, as in Kong's Admin API; or "created" if it is the whole lifetime.`,
}

/** Collects what must be answered before a file is imported, so that it is all asked at once. */
export class Questions {
  readonly #options: QuestionOptions
  readonly #open = new Map<string, Tally>()
  readonly #waived = new Map<string, Tally>()
  readonly #realms = new Map<string, string>()

  constructor(options: QuestionOptions) {
    this.#options = options
  }

  consider(source: SourceRow): void {
    if (source.problem) return
    try {
      if (skippedFor(source)) return
      const found = [...restrictionsOf(source)].map(({ effect, ...rest }) => ({
        ...rest,
        topic: effect as Topic,
      }))
      found.push(...this.#unclearIn(source))
      if (found.length === 0) return
      const { status, isSpent, expiresAt } = readLifetime(source, this.#options)
      if (status === 'revoked' || (expiresAt && expiresAt <= this.#options.now)) return
      for (const { label, topic, isWaived } of new Map(found.map((each) => [each.label, each])).values()) {
        // Such as `expires_in`, beside the `expires_at` that follows from it.
        if (expiresAt && /^expires?[_ ]?(in|after)/i.test(label)) continue
        if (isSpent && topic === 'cap') continue
        const tallies = isWaived ? this.#waived : this.#open
        const tally = tallies.get(label) ?? { label, topic, firstRow: source.row, rows: 0 }
        tally.rows++
        if (tallies.size < MAX_TOPICS) tallies.set(label, tally)
      }
    } catch (error) {
      // Such a row is rejected later.
      if (!(error instanceof RowProblem)) throw error
    }
  }

  *#unclearIn(source: SourceRow): Generator<{ label: string; topic: Topic; isWaived: boolean }> {
    const { layout } = source
    const about = (place: number | undefined = 0, topic: Topic) => ({
      label: labelOf(layout, place),
      topic,
      isWaived: false,
    })
    if (!this.#options.ttlFrom && ttlSeconds(source) !== undefined) yield about(layout.places.ttl?.[0], 'ttl')
    const plans = usagePlansOf(source)
    if (plans?.length && !plans.some(this.#options.isTemplate))
      yield about(layout.places.template?.[0], 'plan')
    for (const name of listed(layout.product?.realms)) {
      const place = layout.names.indexOf(name)
      const realm = layout.ignored.includes(place) ? textOf(source.cells[place], name) : undefined
      if (realm === undefined) continue
      if (!this.#realms.has(name)) this.#realms.set(name, realm)
      if (this.#realms.get(name) !== realm) yield about(place, 'realm')
    }
  }

  /** Each question is also an issue, under the input that answers it. */
  refuseIfOpen(): void {
    const issues = [...this.#open.values()].map(({ label, topic, firstRow, rows }): FieldIssue => {
      const where = rows === 1 ? `row ${firstRow}` : `${rows.toLocaleString('en')} rows, from row ${firstRow}`
      const message = `has a column "${label}" ${QUESTIONS[topic](label, where)}`
      return { field: topic === 'ttl' ? 'ttlFrom' : `columns.${label}`, message }
    })
    if (issues.length === 0) return
    const asked = issues.map(({ message }) => message).join(' It ')
    throw new PlatformError('INVALID_INPUT', `file: ${asked} Nothing was imported.`, { issues })
  }

  /** The restrictions that the user chose to go without. */
  warnings(): string[] {
    return [...this.#waived.values()].map(
      ({ label, rows }) =>
        `"${label}" restricted ${rows.toLocaleString('en')} ${rows === 1 ? 'key' : 'keys'}, and does not apply here.`,
    )
  }
}

/** In API Gateway a key has a plan for each API. Here each API has an environment, with a template for its own. */
export function usagePlansOf(source: SourceRow): string[] | undefined {
  const { names, places } = source.layout
  if (names[places.template?.[0] ?? -1] !== 'usageplanids') return undefined
  const [cell] = cellsOf(source, 'template')
  return splitNames(textOf(Array.isArray(cell) ? cell.join() : cell, 'usage plan')?.replaceAll("'", '') ?? '')
}
