import { type Candidate, type Rejection, readRow } from '../exchange/imports/row.ts'
import { Spool } from '../exchange/imports/spool.ts'
import { readRows, type Survey, type SurveyOptions, surveyFile } from '../exchange/imports/survey.ts'
import { decodeFile } from '../kernel/files/decode.ts'

/** A file of keys as the importer reads it on the first day of 2027, without a database. */
export async function readKeyFile(
  content: string | Buffer,
  { encoding, ...given }: Partial<SurveyOptions> & { encoding?: string } = {},
): Promise<Survey['report'] & { rows: (Candidate | Rejection)[] }> {
  const now = new Date('2027-01-01T00:00:00Z')
  const options = { choices: [], now, defaultTimeZone: 'UTC', isTemplate: () => false, ...given }
  const spool = new Spool()
  try {
    await spool.fill(decodeFile([Buffer.from(content)], { encoding }))
    const { report, rowOptions } = await surveyFile(spool, options)
    const rows = []
    for await (const source of readRows(spool, options)) rows.push(readRow(source, rowOptions))
    return { ...report, rows }
  } finally {
    await spool.close()
  }
}
