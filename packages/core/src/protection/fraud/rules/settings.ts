import { z } from 'zod'

export const MODES = ['off', 'flag', 'block'] as const
export type Mode = (typeof MODES)[number]

export const mode = z.enum(MODES).meta({ id: 'FraudMode' })

export const MAX_BLOCK_MINUTES = 365 * 24 * 60

const whole = (min: number, max: number, description: string) =>
  z.int().min(min).max(max).meta({ description })

const common = { mode, blockMinutes: whole(1, MAX_BLOCK_MINUTES, 'How long a block by this rule lasts.') }

export const velocitySettings = z.object({
  ...common,
  maxPerMinute: whole(1, 1e9, 'More requests than this in a minute are too many for any key.'),
  baselineFactor: z
    .number()
    .min(1.5)
    .max(1e6)
    .meta({ description: "So is this many times the key's baseline: its busiest recent minute." }),
  minPerMinute: whole(1, 1e9, 'Up to this rate, the baseline is not applied.'),
  learningHours: whole(0, 720, "The baseline is not applied for this long after a key's first use."),
})

export const spreadSettings = z.object({
  ...common,
  maxNetworks: whole(
    1,
    500,
    'The networks (IPv4 /24, IPv6 /64) that one key may be used from in the window.',
  ),
  windowMinutes: whole(1, 60, 'The length of the window.'),
})

export const reputationSettings = z.object({
  ...common,
  maxScore: whole(
    2,
    100_000,
    "The highest score allowed. Each distinct bad key adds 1 to its address's score.",
  ),
  halfLifeMinutes: whole(1, 1440, 'A score halves in this time.'),
})

export const includePrivateAddresses = z.boolean().meta({
  description:
    'While false, private and loopback addresses are never blocked, matched against lists or counted as ' +
    'networks, since such an address is usually a proxy that all callers share.',
})

export const fraudRules = z
  .object({
    velocity: velocitySettings.meta({ id: 'VelocityRule' }),
    spread: spreadSettings.meta({ id: 'SpreadRule' }),
    reputation: reputationSettings.meta({ id: 'ReputationRule' }),
    includePrivateAddresses,
  })
  .meta({ id: 'FraudRules' })

export type Rules = z.infer<typeof fraudRules>

export type RuleChanges = { [Name in keyof Rules]?: Partial<Rules[Name]> }

export const DEFAULT_RULES: Rules = {
  velocity: {
    mode: 'flag',
    blockMinutes: 15,
    maxPerMinute: 10_000,
    baselineFactor: 5,
    minPerMinute: 600,
    learningHours: 26,
  },
  spread: { mode: 'flag', blockMinutes: 60, maxNetworks: 16, windowMinutes: 2 },
  reputation: { mode: 'flag', blockMinutes: 60, maxScore: 20, halfLifeMinutes: 10 },
  includePrivateAddresses: false,
}

export function applyChanges(rules: Rules, changes: RuleChanges | null | undefined): Rules {
  return {
    velocity: { ...rules.velocity, ...defined(changes?.velocity) },
    spread: { ...rules.spread, ...defined(changes?.spread) },
    reputation: { ...rules.reputation, ...defined(changes?.reputation) },
    includePrivateAddresses: changes?.includePrivateAddresses ?? rules.includePrivateAddresses,
  }
}

function defined(fields: object = {}): object {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined))
}
