import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import startDatabase from '../../apps/server/src/testing/global-setup.ts'
import { ROOT } from '../support/processes.ts'
import { buildRelease, CURRENT } from '../support/release.ts'
import { judge } from './oracle/judge.ts'
import { describeBreaches, tally } from './report.ts'
import { run } from './run.ts'

const USAGE = `Usage: npm run promises -- [options]
  --seeds 1-5,9         The schedules to play (default: 1-5)
  --seconds 120         The length of each, from 10 to 1800
  --state-dir           Gives each app a stateDir
  --leases              Turns leases on, with limits that are large enough for them
  --app-options '{}'    Further options for each app's SDK, as JSON
  --release             Runs release 0.1.0, platform and SDK, in place of this checkout`

function readArguments() {
  const { values } = parseArgs({
    options: {
      seeds: { type: 'string', default: '1-5' },
      seconds: { type: 'string', default: '120' },
      'state-dir': { type: 'boolean' },
      leases: { type: 'boolean' },
      'app-options': { type: 'string', default: '{}' },
      release: { type: 'boolean' },
    },
  })
  const seeds = values.seeds.split(',').flatMap((range) => {
    const [, first, last = first] = /^(\d{1,9})(?:-(\d{1,9}))?$/.exec(range) ?? []
    const length = Number(last) - Number(first) + 1
    if (!(length >= 1 && length <= 1000)) throw new Error(`--seeds: "${range}" is no number or short range.`)
    return Array.from({ length }, (_, index) => Number(first) + index)
  })
  const seconds = Number(values.seconds)
  if (!(seconds >= 10 && seconds <= 1800)) throw new Error(`--seconds: "${values.seconds}" is out of range.`)
  const appOptions = JSON.parse(values['app-options'])
  const options = { seconds, appOptions, stateDir: values['state-dir'], leases: values.leases }
  return { seeds, release: values.release, options }
}

let chosen: ReturnType<typeof readArguments>
try {
  chosen = readArguments()
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`)
  process.exit(2)
}

const build = chosen.release ? await buildRelease() : CURRENT
const stopDatabase = await startDatabase()
try {
  for (const seed of chosen.seeds) {
    const result = await run({ ...chosen.options, build, seed })
    const breaches = judge(result.history)
    const counts = Object.entries(tally(result.history)).map(([name, count]) => `${count} ${name}`)
    console.log(`Seed ${seed}: ${breaches.length} breaches. Calls: ${counts.join(', ')}.`)
    if (breaches.length === 0) continue

    const file = join(ROOT, `test-results/promises-${seed}.json`)
    mkdirSync(join(file, '..'), { recursive: true })
    writeFileSync(file, JSON.stringify(result))
    console.log(`${describeBreaches(breaches, result)}\n  The whole record: ${file}`)
    process.exitCode = 1
  }
} finally {
  await stopDatabase?.()
}
