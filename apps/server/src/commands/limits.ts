import type { OutputOf } from '@apikee/core'
import { PERIODS, WINDOWS } from '@apikee/protocol/messages'
import { type Command, Option } from 'commander'
import { EXIT, Failure } from '../failure.ts'
import { amount, list, moment, repeated, wholeNumber } from './flags.ts'
import { Remote, withRemoteOptions } from './remote.ts'
import { show, table, visible } from './terminal.ts'

type Template = OutputOf<'template.get'>
type Owner = Template | OutputOf<'client.get'> | OutputOf<'key.get'>
type Limit = Template['limits'][number]

const PATHS = { template: '/client/templates', client: '/client', key: '/key' }
const KINDS = Object.keys(PATHS) as (keyof typeof PATHS)[]

export function define(parent: Command): void {
  const forOwner = (name: string): Command =>
    withRemoteOptions(parent.command(name))
      .option('--template <id>', "a template's limits")
      .option('--client <id>', "a client's, which replace its template's of the same name")
      .option('--key <id>', "a key's, which apply as well as its client's")
  defineShow(forOwner('show'))
  defineSet(forOwner('set'))
  defineRemove(forOwner('remove'))
}

function defineShow(command: Command): void {
  command.description('show the limits in force, and what is used of them').action(() => showLimits(command))
}

function defineSet(command: Command): void {
  command
    .description('add a limit, or replace the whole one of that name')
    .argument('<name>', 'such as reports; minute to month are the limits of those windows')
    .requiredOption('--limit <count>', 'how much it admits; "none" lifts the template\'s', (text) =>
      text === 'none' ? text : amount(text),
    )
    .addOption(new Option('--per <period>', 'total never resets').choices(PERIODS))
    .option('--route <route>', 'such as "POST /reports"; repeat it for several', repeated)
    .addOption(new Option('--counts <what>', 'units by default').choices(['units', 'requests']))
    .option('--burst <size>', 'make it a bucket of this size, refilled evenly', amount)
    .option('--soft', 'admit past the limit, and report the overage')
    .option('--alert-at <percentages>', 'when to raise an event, such as 80,100', (text) =>
      list(text).map(wholeNumber),
    )
    .option('--until <time>', 'when it lapses', moment)
    .action((name: string, { limit, per, route: routes, counts, burst, soft, alertAt, until }) =>
      replaceLimit(command, name, {
        name,
        limit: limit === 'none' ? null : limit,
        per,
        routes,
        counts,
        burst,
        soft,
        alertAt,
        until,
      }),
    )
}

function defineRemove(command: Command): void {
  command
    .description('remove a limit')
    .argument('<name>', "the limit's name")
    .action((name: string) => replaceLimit(command, name, undefined))
}

function pathOf(command: Command): string {
  const flags = command.opts<Record<string, string>>()
  const [kind, another] = KINDS.filter((each) => flags[each])
  if (!kind || another) throw new Failure('Give one of --template, --client and --key.', EXIT.usage)
  const id = flags[kind] as string
  if (id.startsWith('apikee_'))
    throw new Failure("Give the key's id, not the key. `apikee key list` shows it.", EXIT.usage)
  if (kind !== 'key' && !/^[0-9a-f-]{36}$/i.test(id))
    throw new Failure(`--${kind} takes the ${kind}'s id, not its name.`, EXIT.usage)
  return `${PATHS[kind]}/${encodeURIComponent(id)}`
}

/** The limits that a template has in `rateLimitMinute` to `rateLimitMonth`. */
function windowsOf(owner: Owner): { field: string; item: Limit }[] {
  if ('limitsInForce' in owner) return []
  return WINDOWS.flatMap((name) => {
    const field = `rateLimit${name.charAt(0).toUpperCase()}${name.slice(1)}` as 'rateLimitDay'
    return owner[field] === null ? [] : { field, item: { name, limit: owner[field], per: name } }
  })
}

async function replaceLimit(command: Command, name: string, item: Limit | undefined): Promise<void> {
  const [path, remote] = [pathOf(command), new Remote(command)]
  const owner = await remote.call<Owner>('GET', path)
  const others = owner.limits.filter((each) => each.name !== name)
  // An item that lapses needs the window's limit to fall back on.
  const window = item?.until ? undefined : windowsOf(owner).find((each) => each.item.name === name)
  if (!item && !window && others.length === owner.limits.length) {
    throw new Failure(
      'It has no limit of its own by that name. `apikee limits show` says whose each is.',
      EXIT.failed,
    )
  }
  const { notice } = await remote.call<Owner>(
    'PUT',
    path,
    {},
    { limits: others.concat(item ?? []), ...(window && { [window.field]: null }) },
  )
  if (notice) console.error(visible(notice))
  await showLimits(command)
}

async function showLimits(command: Command): Promise<void> {
  const path = pathOf(command)
  const owner = await new Remote(command).call<Owner>('GET', path)
  const limits = [...windowsOf(owner).map(({ item }) => item), ...owner.limits]
  const limitsInForce = 'limitsInForce' in owner ? owner.limitsInForce : undefined
  const header = [
    'NAME',
    'LIMIT',
    'PER',
    ...(limitsInForce ? ['OWNER', 'USED', 'LEFT', 'RESETS'] : []),
    'TERMS',
  ]
  const rows =
    limitsInForce?.map((each) => [
      each.name,
      each.limit,
      each.window,
      each.owner,
      each.used,
      each.remaining,
      each.window === 'total' ? 'never' : each.resetsAt,
      termsOf(each),
    ]) ?? limits.map((each) => [each.name, each.limit ?? 'none', each.per ?? '', termsOf(each)])
  await show(command, { limits, limitsInForce }, rows.length > 0 ? table([header, ...rows]) : ['No limits.'])
}

function termsOf({ routes = [], counts, burst, soft, until }: Limit): string {
  const terms = [
    ...routes,
    counts === 'requests' && 'counts requests',
    burst && `burst ${burst}`,
    soft && 'soft',
    until && `until ${until}`,
  ]
  return terms.filter(Boolean).join(', ')
}
