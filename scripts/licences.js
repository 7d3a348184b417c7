import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/**
 * A bundler plugin that ships the licence of each bundled package, as those licences ask.
 * @returns {import('rolldown').Plugin}
 */
export function thirdPartyLicences() {
  return {
    name: 'third-party-licences',
    generateBundle(_options, bundle) {
      const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))
      const folders = modules.flatMap(
        (id) => /^[^\0].*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/')) ?? [],
      )
      const notices = [...new Set(folders)].map((folder) => {
        const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
        const texts = readdirSync(folder)
          .filter((file) => /^(licen[cs]e|notice)([.-]|$)/i.test(file))
          .map((file) => readFileSync(join(folder, file), 'utf8').trim())
        return [`${name} ${version} (${license})`, ...texts].join('\n\n')
      })
      const source = `${notices.sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source })
    },
  }
}
