import { type FieldIssue, PlatformError } from '../../kernel/errors.ts'
import { RowProblem } from './cells.ts'
import { labelOf, type SourceRow } from './columns.ts'
import { type LifetimeOptions, readLifetime, ttlSeconds } from './lifetime.ts'
import { type LimitOptions, readLimits } from './limits.ts'
import { usagePlansOf } from './plans.ts'
import { listed } from './products.ts'
import {
  allMayBeMeantIn,
  type Effect,
  listedBy,
  realmAt,
  restrictionsOf,
  skippedFor,
} from './restrictions.ts'

/** A damaged file may have any number of headers. */
const MAX_TOPICS = 50

export interface QuestionOptions extends LifetimeOptions, LimitOptions {
  isTemplate(nameOrId: string): boolean
}

type Topic = Effect | 'refill' | 'ttl' | 'plan' | 'realm' | 'otherRealm'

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
    `that may cap keys (${where}), in a way that cannot be read as a limit. Set the column remaining=${label} if it counts the uses left, with an empty cell for no cap. Or set ${goWithout(label)}.`,
  refill: (label, where) =>
    `that refills keys in a way that no limit here equals (${where}). Set the column ignore=${label} to give those keys only the uses that they have left, or skip=${label} to leave them out.`,
  narrow(label, where) {
    const advice = {
      grants: `. As scopes, an empty cell would grant nothing, and * everything. If it holds scopes, set the column scopes=${label}. Or set`,
      addresses: ", and a key has no allowed addresses here but those of its client's allow-list. Set",
      other: '. Set',
    }[listedBy(label) ?? 'other']
    return `that may narrow what keys can do (${where})${advice} ${goWithout(label)}.`
  },
  plan: (label, where) =>
    `with usage plans that no template is named after (${where}). Create a template with each plan's id as its name. Or set the column ignore=${label} to give every client the default template.`,
  realm: (label, where) =>
    `that puts keys in different APIs (${where}), and here each would open them all. Import each API's keys into an environment of its own, or set the column ignore=${label}.`,
  otherRealm: (label, where) =>
    `that puts keys in different APIs (${where}), and here each would open them all. Import each API's keys into an environment of its own, or set the column skip=${label} to keep only the default one's, or ignore=${label} to keep them all.`,
  ttl: (_label, where) =>
    `in seconds (${where}). Set the start of the ttl: the time of the export, such as 2026-01-31T09:00:00Z, if it is the time that was left, as in Kong's Admin API; or "created" if it is the whole lifetime.`,
}

/** Collects what must be answered before a file is imported, so that it is all asked at once. */
export class Questions {
  readonly #options: QuestionOptions
  readonly #open = new Map<string, Tally>()
  readonly #waived = new Map<string, Tally>()
  readonly #unscoped = new Map<string, number>()
  readonly #realms = new Map<string, string>()

  constructor(options: QuestionOptions) {
    this.#options = options
  }

  consider(source: SourceRow): void {
    if (source.problem) return
    try {
      if (skippedFor(source)) return
      const { read, unreadRefill } = readLimits(source, this.#options)
      const found = [...restrictionsOf(source)]
        .filter(({ label }) => !read.includes(label))
        .map(({ effect, ...rest }) => ({ ...rest, topic: effect as Topic }))
      if (unreadRefill !== undefined) {
        const isWaived = source.layout.waived.includes(unreadRefill)
        found.push({ label: labelOf(source.layout, unreadRefill), topic: 'refill', isWaived })
      }
      found.push(...this.#unclearIn(source))
      const unscoped = allMayBeMeantIn(source)
      if (found.length === 0 && !unscoped) return
      const { status, isSpent, expiresAt } = readLifetime(source, this.#options)
      if (status === 'revoked' || (expiresAt && expiresAt <= this.#options.now)) return
      if (unscoped) this.#unscoped.set(unscoped, (this.#unscoped.get(unscoped) ?? 0) + 1)
      for (const { label, topic, isWaived } of new Map(found.map((each) => [each.label, each])).values()) {
        // Such as `expires_in`, beside the `expires_at` that follows from it.
        if (expiresAt && /^expires?[_ ]?(in|after)/i.test(label)) continue
        if (isSpent && (topic === 'cap' || topic === 'refill')) continue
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
      // Where no API is the default, `skip` cannot tell which to keep, so the question stands.
      const isOpen = layout.ignored.includes(place) || layout.skipping.includes(place)
      const realm = isOpen ? realmAt(source, place) : undefined
      if (realm === undefined) continue
      if (!this.#realms.has(name)) this.#realms.set(name, realm)
      if (this.#realms.get(name) !== realm)
        yield about(place, layout.product?.defaultRealm ? 'otherRealm' : 'realm')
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

  /** The restrictions that the user chose to go without, and the rights that a choice may have cost. */
  warnings(): string[] {
    const counted = (rows: number): string => `${rows.toLocaleString('en')} ${rows === 1 ? 'key' : 'keys'}`
    return [
      ...[...this.#waived.values()].map(
        ({ label, rows }) => `"${label}" restricted ${counted(rows)}, and does not apply here.`,
      ),
      ...[...this.#unscoped].map(
        ([label, rows]) =>
          `"${label}" is empty, or a word such as "all", for ${counted(rows)}, and that grants nothing here. If it meant everything, write * in those cells before you import: a later run widens no key.`,
      ),
    ]
  }
}
