// Bundles the `apikee` command with all it imports. Only PostgreSQL's programs are found at run time, in the
// root package's one dependency.
import { build } from 'tsdown'
import { thirdPartyLicences } from './licences.js'
import { ROOT } from './run.js'

await build({
  config: false,
  cwd: ROOT,
  entry: { cli: 'apps/server/src/cli.ts' },
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  dts: false,
  deps: { alwaysBundle: () => true, onlyBundle: false },
  plugins: [thirdPartyLicences()],
  logLevel: 'warn',
})
