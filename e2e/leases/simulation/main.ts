import { parseArgs } from 'node:util'
import startDatabase from '../../../apps/server/src/testing/global-setup.ts'
import { simulate } from './run.ts'

const USAGE = `Usage: npm run simulate -- [options]
  --seeds 1-20    One seed, or a range (default: 1-20)
  --seconds 16    Of traffic in each, in virtual time, from 4 to 300`

function readArguments() {
  const { values } = parseArgs({
    options: { seeds: { type: 'string', default: '1-20' }, seconds: { type: 'string', default: '16' } },
  })
  const [, first, last = first] = /^(\d{1,9})(?:-(\d{1,9}))?$/.exec(values.seeds) ?? []
  if (!(Number(last) >= Number(first))) throw new Error(`--seeds: "${values.seeds}" is no number or range.`)
  const seconds = Number(values.seconds)
  if (!(seconds >= 4 && seconds <= 300)) throw new Error(`--seconds: "${values.seconds}" is out of range.`)
  return { first: Number(first), last: Number(last), seconds }
}

let chosen: ReturnType<typeof readArguments>
try {
  chosen = readArguments()
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`)
  process.exit(2)
}

const stopDatabase = await startDatabase()
const totals: Record<string, number> = {}
try {
  for (let seed = chosen.first; seed <= chosen.last; seed++) {
    const { breaches, counts, digest } = await simulate({ seed, seconds: chosen.seconds })
    for (const [what, count] of Object.entries(counts)) totals[what] = (totals[what] ?? 0) + count
    console.log(
      `Seed ${seed}: ${breaches.length} breaches in ${counts.requests} requests (${digest.slice(0, 8)}).`,
    )
    for (const { rule, detail } of breaches.slice(0, 5)) console.log(`  ${rule}: ${detail}`)
    if (breaches.length > 0) process.exitCode = 1
  }
  for (const what of Object.keys(totals).sort()) console.log(`${String(totals[what]).padStart(9)} ${what}`)
} finally {
  await stopDatabase?.()
}
