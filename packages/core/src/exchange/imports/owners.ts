import { hashKey } from '@apikee/protocol/fingerprint'
import { eq } from 'drizzle-orm'
import { findTenants } from '../../catalog/clients/find.ts'
import { insertClients, type NewClient } from '../../catalog/clients/insert.ts'
import { freeSeats } from '../../catalog/clients/seats.ts'
import type { Environment } from '../../catalog/environments/schema.ts'
import { type Template, templates } from '../../catalog/templates/schema.ts'
import type { Database } from '../../kernel/database/connect.ts'
import type { Context } from '../../kernel/operations/define.ts'
import type { DigestTable } from './digest-table.ts'
import { hasEnded } from './lifetime.ts'
import { allowsMore } from './plans.ts'
import type { Candidate } from './row.ts'
import { type Spellings, usualSpellings } from './spellings.ts'

/** What the earlier batches of a dry run would have written. */
export interface Pretence {
  /** Each new owner's place in `templateIds`, from 1. */
  owners: DigestTable
  templateIds: (string | null)[]
  seatsTaken: Map<string, number>
}

export interface Owners {
  /** Finds or plans the row's client. `problem` says why it can have none. */
  admit(candidate: Candidate): Promise<{ problem?: string; note?: string }>
  readonly planned: NewClient[]
  /** Creates the planned clients, and answers the id of each owner's. */
  create(): Promise<Map<string, string>>
  isOwner(owner: string, clientId: string): boolean
  /** Whether the row's client is there, on a template that allows more than the row's plan. */
  exceedsPlan(candidate: Candidate): boolean
}

/** The clients of one batch. Unless it is a dry run, the caller holds `lockEnvironment`. */
export async function loadOwners(
  context: Context,
  environment: Environment,
  candidates: Candidate[],
  pretence: Pretence | undefined,
  spellings: Spellings,
): Promise<Owners> {
  const { db } = context
  const known = await findTenants(
    db,
    environment.id,
    candidates.flatMap(({ owner }) => usualSpellings(owner)),
  )
  for (const { owner } of candidates)
    if (usualSpellings(owner).some((each) => known.has(each))) spellings.add(owner)
  const available = await findTemplates(db, environment.id)
  const seatsTaken = pretence?.seatsTaken ?? new Map<string, number>()
  const seats = new Map<string, number>()
  const planned: NewClient[] = []
  const plannedOwners = new Map<string, string | null>()

  async function takeSeat(templateId: string): Promise<boolean> {
    const free = seats.get(templateId) ?? (await freeSeats(db, environment.id, templateId))
    const taken = seatsTaken.get(templateId) ?? 0
    seats.set(templateId, free)
    if (taken < free) seatsTaken.set(templateId, taken + 1)
    return taken < free
  }

  /** Undefined if the owner has no client yet, and null if its client has no template. */
  function templateIdOf(owner: string): string | null | undefined {
    const client = known.get(owner)
    if (typeof client === 'object') return client.templateId
    if (plannedOwners.has(owner)) return plannedOwners.get(owner)
    return pretence?.templateIds[(pretence.owners.get(hashKey(owner)) ?? 0) - 1]
  }

  const plansOf = (row: Candidate): Template[] => row.templates.flatMap((each) => matching(available, each))

  function exceedsPlan(candidate: Candidate): boolean {
    const plans = plansOf(candidate)
    if (plans.length === 0 || hasEnded(candidate, context.now)) return false
    const templateId = templateIdOf(candidate.owner)
    const template = available.find(({ id }) => id === templateId)
    return templateId !== undefined && plans.every((plan) => allowsMore(template, plan, context.now))
  }

  return {
    planned,
    exceedsPlan,
    async admit(candidate) {
      const { owner, ownerName, templates: wanted } = candidate
      if (known.get(owner) === 'deleted') {
        return { problem: "The owner's client was deleted, and an import does not bring one back." }
      }
      const [named, another] = plansOf(candidate)
      if (wanted.length > 0 && !named) return { problem: 'No template has that name or id.' }
      if (another) return { problem: 'It names several templates, and a client has one. Give its id.' }
      if (exceedsPlan(candidate)) {
        return {
          problem: `Its client would allow it more than its plan "${named?.name}" does. Give the client that template, or the key another owner.`,
        }
      }
      const current = templateIdOf(owner)
      if (current !== undefined) {
        return named && named.id !== current
          ? { note: `Its client's limits apply, not those of its plan "${named.name}".` }
          : {}
      }

      const templateId = named?.id ?? environment.defaultTemplateId
      if (templateId && !(await takeSeat(templateId))) {
        return { problem: 'The template has reached its maxClients. Raise it, or choose another template.' }
      }
      planned.push({ tenant: owner, name: ownerName, type: 'service', templateId })
      plannedOwners.set(owner, templateId)
      if (pretence) {
        const { owners, templateIds } = pretence
        owners.set(hashKey(owner), templateIds.indexOf(templateId) + 1 || templateIds.push(templateId))
      }
      return spellings.addNew(owner)
        ? { note: 'Its owner looks like another, but is spelt differently, and gets a client of its own.' }
        : {}
    },
    async create() {
      const all = [...known.values(), ...(await insertClients(context, environment.id, planned))]
      return new Map(all.flatMap((client) => (client === 'deleted' ? [] : [[client.tenant, client.id]])))
    },
    isOwner(owner, clientId) {
      const client = known.get(owner)
      return typeof client === 'object' && client.id === clientId
    },
  }
}

export function findTemplates(db: Database, envId: string): Promise<Template[]> {
  return db.select().from(templates).where(eq(templates.envId, envId))
}

export function matching(available: Template[], wanted: string): Template[] {
  const exact = available.filter(({ name }) => name === wanted)
  const lower = wanted.toLowerCase()
  return exact.length > 0
    ? exact
    : available.filter(({ id, name }) => id === lower || name.toLowerCase() === lower)
}
