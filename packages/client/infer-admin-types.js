import { mkdirSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const SOURCE = fileURLToPath(new URL('../api/src/trpc/signatures.ts', import.meta.url))
const ROOT_CONFIG = fileURLToPath(new URL('../../tsconfig.json', import.meta.url))
const FOLDER = new URL('generated/', import.meta.url)
/** An `any`, a name, or the dots of a type that was cut short. */
const UNRESOLVED = /[:|] (any\b|[A-Z]|\.\.\.)/

/**
 * Has the compiler infer the admin client's types from the platform's router, and writes them out in full.
 * This package's tsconfig.json puts the result in place of `@apikee/api/signatures`, so the published
 * declarations need none of the platform's packages.
 */
export function inferAdminTypes() {
  const { compilerOptions } = ts.readConfigFile(ROOT_CONFIG, ts.sys.readFile).config
  const { options } = ts.convertCompilerOptionsFromJson(
    compilerOptions,
    fileURLToPath(new URL('../..', import.meta.url)),
  )
  const program = ts.createProgram([SOURCE], options)
  const checker = program.getTypeChecker()
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias
  const declarations = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(SOURCE)))
    .map((symbol) => {
      const text = checker.typeToString(checker.getDeclaredTypeOfSymbol(symbol), undefined, flags)
      if (UNRESOLVED.test(text)) throw new Error(`The type ${symbol.name} could not be inferred in full.`)
      return `export type ${symbol.name} = ${text}\n`
    })
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(new URL('signatures.ts', FOLDER), declarations.join(''))
}
