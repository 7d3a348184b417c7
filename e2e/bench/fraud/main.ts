// Prints the tables of docs/fraud.md. Arguments: a seed, and the number of clients for each pattern.
import { DEFAULT_RULES } from '../../../packages/core/src/protection/fraud/rules/settings.ts'
import { ABUSE, QUIET_ABUSE } from './abuse.ts'
import { ORDINARY } from './ordinary.ts'
import { ATTACK_SECONDS, countFalseAlarms, measureDelays } from './simulate.ts'

const DAYS = 7

const [seed = 'report', size = '500'] = process.argv.slice(2)
const clients = Number(size)
if (!Number.isInteger(clients) || clients < 1) {
  console.error('The second argument is the number of clients for each pattern, such as 500.')
  process.exit(2)
}
const trial = { seed, clients, rules: DEFAULT_RULES }

const row = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`)
const percent = (part: number, whole = clients): string => `${((100 * part) / whole).toFixed(1)}%`

row('Abuse', 'Flagged in 60 s', 'In 10 minutes', 'Median delay', '95th percentile')
console.log('|---|---|---|---|---|')
for (const [name, attack] of Object.entries({ ...ABUSE, ...QUIET_ABUSE })) {
  const delays = measureDelays(name, attack, trial)
  const within = (seconds: number): string => percent(delays.filter((delay) => delay <= seconds).length)
  const quantile = (share: number): string => {
    const delay = delays[Math.ceil(share * clients) - 1] as number
    return Number.isFinite(delay) ? `${Math.round(delay)} s` : 'not flagged'
  }
  row(
    name in ABUSE ? name : `Quiet: ${name}`,
    within(60),
    within(ATTACK_SECONDS),
    quantile(0.5),
    quantile(0.95),
  )
}

console.log()
row('Ordinary clients', `Flagged in ${DAYS} days`)
console.log('|---|---|')
let total = 0
for (const [name, pattern] of Object.entries(ORDINARY)) {
  const flagged = countFalseAlarms(name, pattern, DAYS, trial)
  total += flagged
  row(name, `${flagged} of ${clients} (${percent(flagged)})`)
}
const everyone = clients * Object.keys(ORDINARY).length
row('All', `${total} of ${everyone} (${percent(total, everyone)})`)
