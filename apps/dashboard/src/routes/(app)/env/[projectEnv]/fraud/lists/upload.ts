import { connection, type Outputs } from '$lib/api.ts'
import { withParams } from '$lib/kit/index.ts'

export type ImportResult = Outputs['blockList']['import']

const MAX_BYTES = 64 * 1024 * 1024

/** Over REST, which takes the file as it is: a tRPC call holds at most 1 MiB. */
export async function uploadList(
  file: File,
  params: Record<'project_env' | 'name' | 'mode' | 'encoding', string>,
): Promise<ImportResult> {
  if (file.size > MAX_BYTES)
    throw new Error('The file is over the limit of 64 MiB. Split it into smaller files.')
  const response = await fetch(withParams('/api/v1/block-list/upload', params), {
    method: 'POST',
    headers: { 'content-type': 'application/octet-stream', 'x-apikee-team': connection.teamId ?? '' },
    body: file,
  }).catch(() => {
    throw new Error(
      'The file could not be sent. Check your connection, and choose it again if it has changed.',
    )
  })
  const answer = await response.json().catch(() => undefined)
  if (response.ok && answer) return answer
  if (response.status === 401) connection.onSignedOut?.(performance.now())
  throw new Error(
    answer?.error ?? `The upload failed with status ${response.status}. A proxy may limit its size.`,
  )
}
