import type { Outputs } from '$lib/api.ts'
import type { Option, Tone } from '$lib/kit/index.ts'

export type Alert = Outputs['fraudAlert']['get']
export type Mode = Outputs['fraudRules']['get']['velocity']['mode']

export const RULE_LABELS: Record<Alert['rule'], string> = {
  velocity: 'Velocity',
  spread: 'Spread',
  reputation: 'IP reputation',
  blockList: 'Block list',
}

export const MODES: Record<Mode, { label: string; tone: Tone }> = {
  off: { label: 'Off', tone: 'neutral' },
  flag: { label: 'Flag', tone: 'warn' },
  block: { label: 'Block', tone: 'bad' },
}

export function modeChoices(flag: string, block: string): { value: Mode; label: string; hint: string }[] {
  return [
    { value: 'off', label: MODES.off.label, hint: 'Does nothing.' },
    { value: 'flag', label: MODES.flag.label, hint: flag },
    { value: 'block', label: MODES.block.label, hint: block },
  ]
}

export const BLOCK_LENGTHS: Option[] = [
  { value: '60', label: '1 hour' },
  { value: '1440', label: '1 day' },
  { value: '10080', label: '7 days' },
  { value: '43200', label: '30 days' },
  { value: '525600', label: '1 year' },
]

export function keyName({ name, keySuffix }: NonNullable<Alert['key']>): string {
  return `${name ?? 'Key'} …${keySuffix}`
}
