import { connection, type Outputs } from '$lib/api.ts'
import { FieldError, type FieldIssue } from '$lib/state/failure.ts'

// Files are too large for tRPC and are streamed, so they go through the REST routes.

export type Report = Outputs['key']['import']
export type Row = Report['rows'][number]
export type Progress = { done: number; total: number }

const MAX_FILE_BYTES = 64 * 1024 * 1024
const RUN_AGAIN = 'Nothing is lost: run it again to finish.'

/** The import stopped at columns that may restrict keys. Each issue's field is `columns.HEADER` or `ttlFrom`. */
export class OpenQuestions extends Error {
  readonly issues: FieldIssue[]

  constructor(issues: FieldIssue[]) {
    super('Nothing was imported. Answer the questions above, and check the file again.')
    this.issues = issues
  }
}

async function send(path: string, query: string[][], init: RequestInit = {}): Promise<Response> {
  const search = new URLSearchParams(query.filter(([, value]) => value !== ''))
  const response = await fetch(`/api/v1${path}?${search}`, {
    ...init,
    headers: { ...init.headers, 'x-apikee-team': connection.teamId ?? '' },
  }).catch(() => {
    throw new Error('The platform did not answer. Check your connection, then try again.')
  })
  if (response.ok) return response
  if (response.status === 401) connection.onSignedOut?.(performance.now())
  const body = await response.json().catch(() => ({}))
  const issue = body.issues?.[0]
  if (issue && body.error.startsWith('file: ') && /^(columns\.|ttlFrom)/.test(issue.field)) {
    throw new OpenQuestions(body.issues)
  }
  if (issue) throw new FieldError(issue.field, issue.message)
  throw new Error(body.error ?? `The platform answered HTTP ${response.status}.`)
}

/** A copy in memory: the file that was checked is the one imported, even if it is saved again in between. */
export async function readChosenFile(file: File | undefined): Promise<Blob> {
  if (!file) throw new FieldError('file', 'Choose a CSV or JSON file.')
  if (file.size > MAX_FILE_BYTES)
    throw new FieldError('file', 'The file is over the limit of 64 MiB. Split it.')
  const bytes = await file.arrayBuffer().catch(() => {
    throw new FieldError('file', 'The file has changed or moved. Choose it again.')
  })
  return new Blob([bytes])
}

export async function uploadKeys(
  file: Blob,
  query: string[][],
  onProgress: (progress: Progress) => void,
): Promise<Report> {
  const { body } = await send('/key/import/upload', query, {
    method: 'POST',
    body: file,
    headers: { accept: 'application/x-ndjson', 'content-type': 'application/octet-stream' },
  })
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader()
  const rows: Row[] = []
  for (let rest = ''; ; ) {
    const next = await reader?.read().catch(() => undefined)
    if (!next || next.done) throw new Error(`The connection broke. ${RUN_AGAIN}`)
    const lines = (rest + next.value).split('\n')
    rest = lines.pop() ?? ''
    for (const { progress, report, error } of lines.map((line) => JSON.parse(line))) {
      if (error) throw new Error(`${error.error} ${RUN_AGAIN}`)
      if (report) return { ...report, rows }
      rows.push(...progress.rows)
      onProgress(progress)
    }
  }
}

export async function fetchExport(name: string, query: string[][]): Promise<string> {
  const bytes = await (await send(`/export/${name}`, query)).arrayBuffer()
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes)
}
