import { type Period, WINDOWS } from '@apikee/protocol/messages'
import { isSame } from '../state/changes.ts'
import { FieldError, renameFields, toFailure } from '../state/failure.ts'
import { Overlaps } from '../state/overlap.ts'
import {
  currentLimits,
  describeSize,
  fieldsAsItems,
  type Limit,
  type Limited,
  limitField,
  traitsOf,
} from './limits.ts'
import { nameOf, readLimit, type TypedLimit, writeLimit } from './typed.ts'

export interface Row {
  /** Starts the names of its fields. It has no dot, so that its `name` is not taken for the form's. */
  at: string
  typed: TypedLimit
  /** What is stored. It is sent back as it is while the row is untouched. */
  stored?: Limit
}

interface Entry {
  at?: string
  item: Limit
}

const listOf = (entries: Entry[]): Limit[] => entries.map(({ item }) => item)

const SUGGESTED: Period[] = ['minute', 'day', 'month', 'hour', 'week', 'second', 'total']

const isPlainWindow = ({ name, per, limit, ...more }: Limit): boolean =>
  WINDOWS.some((window) => window === name && window === per) &&
  limit !== null &&
  Object.values(more).every((value) => value === undefined)

/** The limits of a template, a client or a key while they are edited, as one list. */
export class LimitsDraft {
  rows = $state<Row[]>([])
  /** The template's limits, which a client's replace by name. */
  readonly plan: Limit[]
  readonly #kind: 'template' | 'client' | 'key'
  readonly #owner: Limited
  readonly #overlaps = new Overlaps()
  #made = 0

  constructor(kind: 'template' | 'client' | 'key', owner: Limited = {}, template?: Limited) {
    this.#kind = kind
    this.#owner = owner
    this.plan = currentLimits(template)
    for (const item of [...fieldsAsItems(owner), ...(owner.limits ?? [])]) this.#add(writeLimit(item), item)
  }

  /** The template's limits that no row replaces. */
  get inherited(): Limit[] {
    return this.plan.filter(({ name }) => !this.#has(name))
  }

  replacedBy({ typed }: Row): Limit | undefined {
    return this.plan.find(({ name }) => name === nameOf(typed))
  }

  add(): Row {
    const isFree = (per: Period): boolean => !this.#has(per) && !this.plan.some(({ name }) => name === per)
    const per = SUGGESTED.find(isFree) ?? 'day'
    return this.#add({ ...writeLimit({ name: per, per, limit: 0 }), limit: '' })
  }

  override(item: Limit): Row {
    return this.#add(writeLimit({ ...item, until: undefined }))
  }

  lift({ name }: Limit): Row {
    return this.#add(writeLimit({ name, limit: null }))
  }

  remove({ at }: Row): void {
    this.rows = this.rows.filter((row) => row.at !== at)
  }

  /**
   * Gives `send` only what changed, and leads its errors to their rows. The platform replaces a list whole,
   * so `reload` fetches what others have changed since the form opened, which is kept.
   */
  async save<Result>(
    send: (changes: Limited & { ifLimits?: Limit[] }) => Promise<Result>,
    reload?: () => Promise<Limited>,
    attempts = 3,
  ): Promise<Result> {
    const { fields, items } = this.#read()
    const changes: Parameters<typeof send>[0] = {}
    for (const window of this.#kind === 'template' ? WINDOWS : []) {
      const limit = fields.find(({ item }) => item.name === window)?.item.limit ?? null
      if (limit !== (this.#owner[limitField(window)] ?? null)) changes[limitField(window)] = limit
    }
    const before = this.#owner.limits ?? []
    const isListEdited = !isSame(listOf(items), before)
    const now = isListEdited || Object.keys(changes).length > 0 ? await reload?.() : undefined
    if (now) {
      this.#checkOverlaps(fieldsAsItems(this.#owner), fields, fieldsAsItems(now))
      this.#checkOverlaps(before, items, now.limits ?? [])
    }
    const sent = isListEdited ? merge(before, items, now?.limits ?? before) : []
    if (isListEdited) Object.assign(changes, { limits: listOf(sent), ifLimits: now?.limits })
    return send(changes).catch((error) => {
      // Someone saved between the reload and this.
      if (changes.ifLimits && toFailure(error).status === 409 && attempts > 1)
        return this.save(send, reload, attempts - 1)
      throw renameFields(error, (field) => {
        const [, index, part] = /^limits\.(\d+)\.(\w+)/.exec(field) ?? []
        const at = sent[Number(index)]?.at
        if (at) return at + part
        const row = fields.find(({ item }) => field.toLowerCase() === `ratelimit${item.name}`)
        return row ? `${row.at}limit` : field.replaceAll('.', '-')
      })
    })
  }

  #checkOverlaps(before: Limit[], edited: Entry[], now: Limit[]): void {
    for (const name of new Set([...before, ...listOf(edited)].map((item) => item.name))) {
      const named = (list: Limit[]): Limit | undefined => list.find((item) => item.name === name)
      const theirs = named(now)
      const at = edited.find(({ item }) => item.name === name)?.at
      this.#overlaps.check(
        `${at}limit`,
        `the limit "${name}"`,
        { before: named(before), theirs, mine: named(listOf(edited)) },
        theirs ? [describeSize(theirs), ...traitsOf(theirs)].join(', ') : 'gone',
      )
    }
  }

  /** A template's plain limits go in its five fields, which is where older programs read them. */
  #read(): { fields: Entry[]; items: Entry[] } {
    const [fields, items]: [Entry[], Entry[]] = [[], []]
    for (const { at, typed, stored } of $state.snapshot(this.rows)) {
      const item = stored && isSame(typed, writeLimit(stored)) ? stored : readLimit(typed, at)
      const wasItem = this.#owner.limits?.some((each) => isSame(each, item))
      const list = this.#kind === 'template' && isPlainWindow(item) && !wasItem ? fields : items
      // An item that lapses may stand in for a field until then.
      const rivals = list === fields ? items.filter((each) => !each.item.until) : item.until ? [] : fields
      if ([...list, ...rivals].some((each) => each.item.name === item.name))
        throw new FieldError(
          `${at}name`,
          `Another limit is called "${item.name}". Give this one its own name.`,
        )
      list.push({ at, item })
    }
    return { fields, items }
  }

  #has(name: string): boolean {
    return this.rows.some(({ typed }) => nameOf(typed) === name)
  }

  #add(typed: TypedLimit, stored?: Limit): Row {
    const row = { at: `limit${++this.#made}-`, typed, stored }
    this.rows.push(row)
    return row
  }
}

/** By name: what was edited here wins, and the rest is as it is stored now. */
function merge(before: Limit[], edited: Entry[], now: Limit[]): Entry[] {
  const kept = edited.flatMap(({ at, item }) => {
    const isUntouched = before.some((each) => isSame(each, item))
    const latest = isUntouched ? now.find(({ name }) => name === item.name) : item
    return latest ? { at, item: latest } : []
  })
  const known = [...before, ...edited.map(({ item }) => item)].map(({ name }) => name)
  return [...kept, ...now.filter(({ name }) => !known.includes(name)).map((item) => ({ item }))]
}
