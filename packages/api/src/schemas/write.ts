// `npm run schemas`
import { writeFileSync } from 'node:fs'
import { SCHEMAS_FOLDER, schemaFiles } from './files.ts'

for (const [name, text] of Object.entries(schemaFiles())) writeFileSync(new URL(name, SCHEMAS_FOLDER), text)
