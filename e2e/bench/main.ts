import { cpus, totalmem } from 'node:os'
import { parseArgs } from 'node:util'
import { benchBulk } from './bulk.ts'
import { benchCeiling } from './ceiling.ts'
import { benchDenyList } from './deny-list.ts'
import { benchFlood } from './flood.ts'
import { benchLeases } from './leases.ts'
import { benchLocalVerify } from './local-verify.ts'
import { benchPlans } from './plans.ts'
import { type Comparison, judge, toMarkdown } from './report.ts'
import { benchScale } from './scale.ts'
import { benchServerMode } from './server-mode.ts'
import { benchSoak } from './soak.ts'
import { benchUpgrade } from './upgrade.ts'

export interface Options {
  rounds: number
  seconds: number
  /** Seconds of load before the first round of `server`, `leases` and `plans`. */
  warmUp: number
}

const BENCHMARKS: Record<string, (options: Options) => Promise<Comparison[]>> = {
  server: benchServerMode,
  leases: benchLeases,
  plans: benchPlans,
  verify: benchLocalVerify,
  ceiling: benchCeiling,
  scale: benchScale,
  soak: benchSoak,
  flood: benchFlood,
  'deny-list': benchDenyList,
  bulk: benchBulk,
  upgrade: benchUpgrade,
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    json: { type: 'boolean' },
    rounds: { type: 'string', default: '3' },
    seconds: { type: 'string', default: '10' },
    'warm-up': { type: 'string', default: '15' },
  },
})
const options = {
  rounds: Number(values.rounds),
  seconds: Number(values.seconds),
  warmUp: Number(values['warm-up']),
}
const chosen = positionals.length > 0 ? positionals : ['server', 'leases', 'verify']
if (
  !chosen.every((name) => name in BENCHMARKS) ||
  !Object.values(options).every((n) => Number.isInteger(n) && n > 0)
) {
  console.error(
    `Usage: npm run bench -- [${Object.keys(BENCHMARKS).join('|')}]... [--rounds 3] [--seconds 10] [--warm-up 15] [--json]`,
  )
  process.exit(2)
}

const rows: Comparison[] = []
for (const name of chosen) rows.push(...((await BENCHMARKS[name]?.(options)) ?? []))

const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`
console.log(
  values.json
    ? JSON.stringify({ machine, ...options, results: rows.map(judge) }, null, 2)
    : `${toMarkdown(rows)}\n\n${machine}`,
)
