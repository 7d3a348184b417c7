// Bundles the `apikee` command with all it imports. Only PostgreSQL's programs are found at run time, in the
// root package's one dependency. Not through tsdown: the Rolldown inside it miscompiles @opentelemetry/api.
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'rolldown'
import { thirdPartyLicences } from './licences.js'
import { ROOT } from './run.js'

await build({
  cwd: ROOT,
  input: { cli: 'apps/server/src/cli.ts' },
  tsconfig: join(ROOT, 'tsconfig.json'),
  platform: 'node',
  transform: { target: 'node20.19' },
  plugins: [thirdPartyLicences()],
  checks: { pluginTimings: false },
  // Rolldown would leave the import in place, to fail on a user's machine.
  onLog: (level, log, report) => report(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log),
  output: { dir: join(ROOT, 'dist'), cleanDir: true, comments: { jsdoc: false } },
})
chmodSync(join(ROOT, 'dist/cli.js'), 0o755)
