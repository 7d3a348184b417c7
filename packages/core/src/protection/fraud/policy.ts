import { eq, sql } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { rangesOf } from '../block-lists/cache.ts'
import { type RangeSet, type Words, wordsOf } from '../block-lists/range-set.ts'
import { AddressBlocks } from './blocks/address-blocks.ts'
import { isPrivate } from './private-addresses.ts'
import { applyChanges, DEFAULT_RULES, type Mode, type Rules } from './rules/settings.ts'
import { fraudSettings } from './schema.ts'

export interface ActiveList {
  name: string
  mode: Mode
  ranges: RangeSet
}

/** What an environment has decided about fraud. Validation and the rules judge addresses by the same one. */
export interface Policy {
  rules: Rules
  /** The list that names an address, a blocking one first. */
  listOf(ip: string): ActiveList | undefined
  refuses(ip: string, now: number): boolean
}

type Stored = {
  rules: Rules | null
  lists: { id: string; version: string; name: string; mode: Mode }[] | null
  blocks: [range: string, expiresAt: number][] | null
}

/** One statement, and one more for each list that this node has not loaded yet. */
export async function loadPolicy(db: Database, envId: string, now: Date): Promise<Policy> {
  const [stored] = await db.execute<Stored>(sql`
    select
      (select rules from fraud_settings where env_id = ${envId}) as rules,
      (select json_agg(list order by mode <> 'block', name) from (
        select id, version, name, mode from block_lists where env_id = ${envId} and mode <> 'off') list) as lists,
      (select json_agg(json_build_array(subject, extract(epoch from expires_at) * 1000)) from fraud_blocks
        where env_id = ${envId} and kind = 'address' and expires_at > ${now}) as blocks`)

  const rules = applyChanges(DEFAULT_RULES, stored?.rules)
  const lists: ActiveList[] = []
  for (const { id, version, name, mode } of stored?.lists ?? []) {
    const ranges = await rangesOf(db, id, version)
    if (ranges) lists.push({ name, mode, ranges })
  }
  const blocking = lists.filter((list) => list.mode === 'block')
  const blocks = new AddressBlocks(stored?.blocks ?? [])
  const refusesAny = blocking.length > 0 || Boolean(stored?.blocks)
  const isJudged = (address: Words): boolean => rules.includePrivateAddresses || !isPrivate(address)

  return {
    rules,
    listOf(ip) {
      if (lists.length === 0) return undefined
      const address = wordsOf(ip)
      return isJudged(address) ? lists.find((list) => list.ranges.has(address)) : undefined
    },
    refuses(ip, at) {
      if (!refusesAny) return false
      const address = wordsOf(ip)
      return (
        (blocks.has(address, at) || blocking.some((list) => list.ranges.has(address))) && isJudged(address)
      )
    },
  }
}

export async function readRules(db: Database, envId: string): Promise<Rules> {
  const [row] = await db.select().from(fraudSettings).where(eq(fraudSettings.envId, envId))
  return applyChanges(DEFAULT_RULES, row?.rules)
}
