import type { RequestEvent } from '@sveltejs/kit'
import type { Gate } from '../guard/gate.ts'
import type { PathOptions } from '../guard/options.ts'
import { readPatterns } from '../guard/paths.ts'

/** Gives the path by which a call of a remote function is judged, and nothing for other requests. */
export type RemotePathFinder = (event: RequestEvent, gate: Pick<Gate, 'covers'>) => string | undefined

/**
 * Remote functions belong to no route. They are served under `/_app/remote`, and a remote form is also run by a
 * POST to any page with `?/remote=ID`. That needs a key if either the page or the function does.
 */
export function createRemotePathFinder({ includePaths, excludePaths }: PathOptions): RemotePathFinder {
  const included = readPatterns('includePaths', includePaths ?? []).map(({ template }) => template)
  const named = [
    ...included,
    ...readPatterns('excludePaths', excludePaths ?? []).map(({ template }) => template),
  ]
  // A hook is not told `paths.base` or `appDir`, so the options have to show where the functions are.
  const roots = [
    `${named.map((path) => /^.*\/_app(?=\/|$)/.exec(path)?.[0]).find(Boolean) ?? '/_app'}/remote`,
    ...included.flatMap((path) => /^.*\/remote(?=\/|$)/.exec(path)?.[0] ?? []),
  ]
  let isOpenUnasked =
    includePaths !== undefined && !named.some((path) => /\/(?:_app|remote)(?:\/|$)/.test(path))

  return ({ isRemoteRequest, request }, gate) => {
    const { method } = request
    if (!isRemoteRequest && method !== 'POST') return undefined
    // For a remote function, `event.url` and `event.route` come from a header that the caller writes.
    const { pathname, searchParams } = new URL(request.url)
    const form = searchParams.get('/remote')
    if (!isRemoteRequest && !form) return undefined

    const paths = isRemoteRequest ? [pathname] : roots.map((root) => `${root}/${form}`)
    const guarded = paths.find((path) => gate.covers({ method, path, route: () => undefined }))
    if (guarded === undefined && isOpenUnasked) {
      isOpenUnasked = false
      console.warn(
        "[apikee] SvelteKit's remote functions are outside includePaths, so they need no API key. " +
          'Add "/_app/remote" to includePaths to guard them, or "/_app/remote/*" to excludePaths to leave them open.',
      )
    }
    return isRemoteRequest ? pathname : guarded
  }
}
