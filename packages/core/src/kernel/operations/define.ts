import type { z } from 'zod'
import type { Actor } from '../access/actor.ts'
import type { Permission } from '../access/permissions.ts'
import type { AuditNote } from '../audit/record.ts'
import type { EnvelopeStamp } from '../channel/replay.ts'
import type { Database } from '../database/connect.ts'
import type { Platform } from '../platform/platform.ts'

export interface Context {
  platform: Platform
  /** The operation's transaction. Using `platform.db` beside it can exhaust the pool. */
  db: Database
  actor: Actor
  /** Reading it throws when the caller has no team, which only `public` and `account` operations allow. */
  readonly teamId: string
  now: Date
  /** Set for a `groupCommit` operation that came in an envelope. */
  stamp?: EnvelopeStamp
}

/** `public` is anyone; `account` any signed-in user; `portal` a customer; a list is any one of its permissions. */
export type Access = 'public' | 'account' | 'portal' | Permission | readonly Permission[]

export interface Operation<
  Name extends string = string,
  Kind extends 'query' | 'mutation' = 'query' | 'mutation',
  Input extends z.ZodType = z.ZodType,
  Output extends z.ZodType = z.ZodType,
> {
  /** `noun.verb`: the tRPC path, the OpenAPI operation id and the audit action. */
  name: Name
  kind: Kind
  summary: string
  permission: Access
  /** A server key that is confined to one environment is refused whatever reaches the whole `team`. */
  reach: 'team' | 'environment'
  input: Input
  output: Output
  /** The answer includes usage figures, so the rollups are brought up to date first. */
  readsUsage?: boolean
  /** The handler gets the pool and opens its own transactions. */
  ownTransactions?: boolean
  /** Like `ownTransactions`, on `urgentDb`, because verdicts wait for it. It is quick and waits for no lock. */
  urgent?: boolean
  /** Like `urgent`, and its one round trip also checks the server key and the envelope's nonce. */
  groupCommit?: boolean
  handler(context: Context, input: z.output<Input>): Promise<z.input<Output>>
  /** What a mutation writes to the audit log. One that changes no team's configuration answers undefined. */
  audit?(input: z.output<Input>, output: z.output<Output>): AuditNote | undefined
}

export function defineQuery<const Name extends string, Input extends z.ZodType, Output extends z.ZodType>(
  query: Omit<Operation<Name, 'query', Input, Output>, 'kind' | 'audit'>,
): Operation<Name, 'query', Input, Output> {
  return { ...query, kind: 'query' }
}

export function defineMutation<const Name extends string, Input extends z.ZodType, Output extends z.ZodType>(
  mutation: Omit<Operation<Name, 'mutation', Input, Output>, 'kind'> &
    Required<Pick<Operation<Name, 'mutation', Input, Output>, 'audit'>>,
): Operation<Name, 'mutation', Input, Output> {
  return { ...mutation, kind: 'mutation' }
}
