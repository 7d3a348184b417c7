import { defineConfig } from 'tsdown'
import { thirdPartyLicences } from '../../scripts/licences.js'

// Everything is bundled. Only PostgreSQL's programs are found at run time, in the root package's one dependency.
export default defineConfig({
  entry: { cli: 'src/cli.ts' },
  outDir: '../../dist',
  tsconfig: '../../tsconfig.json',
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  dts: false,
  deps: { alwaysBundle: () => true, onlyBundle: false },
  plugins: [thirdPartyLicences()],
})
