import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, runProcess } from '../support/processes.ts'
import { findProgram } from '../support/programs.ts'
import { start, tempFolder } from './operator.ts'

const FOLDER = join(ROOT, 'deploy/prometheus')
const RULES = join(FOLDER, 'apikee.rules.yml')
const text = readFileSync(RULES, 'utf8')
const rules = text.split(/^ +- alert: /m).slice(1)
const names = rules.map((rule) => rule.split('\n')[0])
const promtool = (args, cwd?) => runProcess(findProgram('promtool'), args, { cwd })

// Series in promtool's notation, a sample a minute: `5+2x10` starts at 5 and rises by 2, ten times. Each is judged at minute 60.
const FAILED = 'apikee_webhook_attempts_total{result="failed"}'
const ERRORS = 'apikee_http_responses_total{surface="rest",status="500"}'
const HEALTHY = {
  up: '1x60',
  'up{instance="other"}': '1x60',
  process_start_time_seconds: '1000x60',
  nodejs_eventloop_lag_p99_seconds: '0.06+0x60',
  apikee_database_up: '1x60',
  apikee_disk_full: '0x60',
  apikee_data_disk_free_bytes: '50000000000-1000000x60',
  apikee_shed_checks_total: '0x60',
  apikee_validation_batches_total: '0+1000x60',
  apikee_validation_batch_seconds_total: '0+5x60',
  apikee_job_failures_total: '0x60',
  'apikee_http_responses_total{surface="rest",status="401"}': '0+500x60',
  [ERRORS]: '0x60',
  'apikee_webhook_attempts_total{result="delivered"}': '0+1x60',
  [FAILED]: '0x60',
}

/** What makes each alert, and no other, fire; and what comes close. */
const CASES = {
  ApikeeDown: {
    fires: [
      { up: '1x56 0x3', 'up{instance="other"}': '1x56 0x3' },
      { up: '_', 'up{instance="other"}': '_' },
    ],
    quiet: [{ up: '1x59 0', 'up{instance="other"}': '1x59 0' }],
  },
  ApikeeNodeDown: { fires: [{ up: '1x50 0x9' }], quiet: [{ up: '1x57 0x2' }] },
  ApikeeNodeRestarting: {
    fires: [{ process_start_time_seconds: '1x45 2x4 3x4 4x4' }],
    quiet: [{ process_start_time_seconds: '1x50 2x9' }],
  },
  ApikeeDatabaseUnavailable: {
    fires: [{ apikee_database_up: '1x58 0 0' }],
    quiet: [{ apikee_database_up: '1x59 0' }],
  },
  ApikeeDiskFull: {
    fires: [{ apikee_disk_full: '0x55 1x4', apikee_database_up: '1x55 0x4' }],
    quiet: [{ apikee_disk_full: '1x59 0' }],
  },
  ApikeeDiskFilling: {
    fires: [
      { apikee_data_disk_free_bytes: '900000000x60' },
      { apikee_data_disk_free_bytes: '50000000000-50000000x60' },
    ],
    quiet: [{ apikee_data_disk_free_bytes: '2000000000x60' }, { apikee_data_disk_free_bytes: '_' }],
  },
  ApikeeSheddingChecks: {
    fires: [{ apikee_shed_checks_total: '0x50 1+1x9' }],
    quiet: [{ apikee_shed_checks_total: '0x58 9000 9000' }],
  },
  ApikeeSlowChecks: {
    fires: [{ apikee_validation_batch_seconds_total: '0+150x60' }],
    quiet: [
      { apikee_validation_batch_seconds_total: '0+90x60' },
      { apikee_validation_batch_seconds_total: '0x60', apikee_validation_batches_total: '0x60' },
    ],
  },
  ApikeeNodeBusy: {
    fires: [{ nodejs_eventloop_lag_p99_seconds: '0.4+0x60' }],
    quiet: [{ nodejs_eventloop_lag_p99_seconds: '0.06+0x55 2x4' }],
  },
  ApikeeServerErrors: { fires: [{ [ERRORS]: '0x45 2+2x14' }], quiet: [{ [ERRORS]: '0x57 50x2' }] },
  ApikeeJobsFailing: {
    fires: [{ apikee_job_failures_total: '0x10 1x30 2x18' }],
    quiet: [{ apikee_job_failures_total: '0x10 1x49' }, { apikee_job_failures_total: '7x30 0x29' }],
  },
  ApikeeWebhooksFailing: {
    fires: [{ [FAILED]: '0+2x60' }],
    quiet: [
      { [FAILED]: '0x20 10x39' },
      { [FAILED]: '0x20 3x39', 'apikee_webhook_attempts_total{result="delivered"}': '0x60' },
    ],
  },
}

function toPromtoolTest(name: string, changes: object, firing: string[]) {
  const input_series = Object.entries({ ...HEALTHY, ...changes }).map(([series, values]) => {
    const [metric, labels = ''] = series.split(/[{}]/)
    const all = ['job="apikee"', !labels.includes('instance') && 'instance="node"', labels]
    return { series: `${metric}{${all.filter(Boolean).join(',')}}`, values }
  })
  const exp_samples = firing.map((alert) => ({ labels: `{alertname="${alert}"}`, value: 1 }))
  const expr = 'group by (alertname) (ALERTS{alertstate="firing"})'
  return { name, interval: '1m', input_series, promql_expr_test: [{ expr, eval_time: '60m', exp_samples }] }
}

test('promtool accepts the rules and the sample configuration', async () => {
  const cwd = tempFolder()
  cpSync(FOLDER, cwd, { recursive: true })
  writeFileSync(join(cwd, 'apikee.token'), 'a-token-for-metrics')
  expect(await promtool(['check', 'rules', RULES])).toContain(`${names.length} rules found`)
  expect(await promtool(['check', 'config', 'prometheus.yml'], cwd)).toContain('1 rule files found')
})

test('each alert has a severity, a summary, advice and a line in the manual', () => {
  for (const rule of rules) expect(rule).toMatch(/severity: (critical|warning)\n.*summary: .+description: /s)
  expect(readFileSync(join(ROOT, 'docs/monitoring.md'), 'utf8').match(/(?<=^\| `)Apikee\w+/gm)).toEqual(names)
})

test('each alert fires when it should, and not when it should not', async () => {
  expect(Object.keys(CASES)).toEqual(names)
  const tests = Object.entries(CASES).flatMap(([alert, { fires, quiet }]) => [
    ...fires.map((changes) => toPromtoolTest(`${alert} fires`, changes, [alert])),
    ...quiet.map((changes) => toPromtoolTest(`${alert} is quiet`, changes, [])),
  ])
  // JSON is YAML.
  const file = join(tempFolder(), 'tests.yml')
  writeFileSync(file, JSON.stringify({ rule_files: [RULES], evaluation_interval: '1m', tests }))
  expect(await promtool(['test', 'rules', file])).toContain('SUCCESS')
})

test('a server that has done nothing yet serves every series that the rules select', async () => {
  const APIKEE_METRICS_TOKEN = 'a-token-for-metrics'
  const server = await start({ env: { APIKEE_METRICS_TOKEN } })
  const headers = { authorization: `Bearer ${APIKEE_METRICS_TOKEN}` }
  const scrape = await (await fetch(`${server.url}/metrics`, { headers })).text()

  const selectors = [...text.matchAll(/\b((?:apikee|process|nodejs)_\w+)(?:\{(\w+)=~?"(.+?)"\})?/g)]
  expect(selectors.length).toBeGreaterThan(names.length)
  for (const [, metric, label, value] of selectors) {
    // Prometheus adds `job` itself.
    const labels = label && label !== 'job' ? `\\{.*${label}="${value}".*\\}` : ''
    expect(scrape).toMatch(new RegExp(`^${metric}${labels} \\d`, 'm'))
  }
})
