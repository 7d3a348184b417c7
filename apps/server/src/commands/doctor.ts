import { examineProvider, type Finding, passed, skipped } from '@apikee/core'
import type { Command } from 'commander'
import { asFinding, checkDatabase } from '../doctor/database.ts'
import { checkPublicUrl, judgeAddress } from '../doctor/public-url.ts'
import { EXIT, Failure } from '../failure.ts'
import { scrub } from '../logger.ts'
import { publicUrlForCommand } from '../public-url.ts'
import { configOf } from './context.ts'
import { print } from './output.ts'

export function define(command: Command): void {
  command
    .description(
      'Checks the settings, the database, the master key, the disk, the clock and the public URL, and says how to ' +
        "mend what it finds. It changes no data. Run it with the server's settings, whether that is running or not.",
    )
    .option('--strict', 'exit with 1 on a warning too')
    .action(async ({ strict }: { strict?: boolean }) => {
      const findings: Finding[] = JSON.parse(scrub(JSON.stringify(await examine(command))))
      const count = (wanted: Finding['status']): number =>
        findings.filter(({ status }) => status === wanted).length
      const [failures, warnings] = [count('failed'), count('warning')]
      const ok = failures === 0 && !(strict && warnings > 0)
      const summary =
        failures + warnings === 0 ? 'Nothing to mend.' : `Failed: ${failures}. Warnings: ${warnings}.`
      print(
        command,
        { ok, failures, warnings, findings },
        `${findings.map(describe).join('\n')}\n\n${summary}`,
      )
      if (!ok) process.exitCode = EXIT.failed
    })
}

async function examine(command: Command): Promise<Finding[]> {
  const problems: string[] = []
  const config = configOf(command, (found) => problems.push(...found))
  const findings = problems.map((problem) => asFinding('settings', new Failure(problem)))
  if (problems.length === 0) findings.push(passed('settings', 'All are valid.'))
  // In place of a wrong setting stands its default, which is not what the operator asked to have contacted.
  const isWrong = (names: RegExp): boolean => problems.some((problem) => names.test(problem))

  const database: Awaited<ReturnType<typeof checkDatabase>> = isWrong(/DATABASE_URL/)
    ? { findings: [skipped('connection', 'Mend DATABASE_URL first.')] }
    : await checkDatabase(config)
  findings.push(...database.findings)

  if (isWrong(config.publicUrl ? /^APIKEE_PUBLIC_URL/ : /^(APIKEE_PUBLIC_URL|PORT)/)) {
    return [...findings, skipped('public URL', 'Mend its setting first.')]
  }
  const url = await publicUrlForCommand(config, database.isBorrowed === true).catch(() => undefined)
  if (!url)
    return [...findings, skipped('public URL', 'It is kept in the data folder, which cannot be read.')]
  const { sso } = config.settings
  if (sso && !isWrong(/APIKEE_OIDC_/)) findings.push(await examineProvider(sso, url))
  return [...findings, ...judgeAddress(url, config.host), ...(await checkPublicUrl(url, database))]
}

function describe({ check, status, message, remedy }: Finding): string {
  const label = `${status === 'failed' ? 'FAILED' : status}`.padEnd(9) + check.padEnd(13)
  const text = remedy ? `${message}\n${remedy}` : message
  return label + text.replaceAll('\n', `\n${' '.repeat(label.length)}`)
}
