const INTERRUPTIONS = ['wheel', 'pointerdown', 'keydown', 'popstate']

/**
 * The router restores the scroll position at once, while the page is still too short for it. This does so again
 * when the data has arrived, unless the user has moved on.
 */
export async function scrollWhenLoaded(top: number): Promise<void> {
  const waiting = new AbortController()
  const { signal } = waiting
  for (const type of INTERRUPTIONS) addEventListener(type, () => waiting.abort(), { signal, passive: true })
  do await new Promise(requestAnimationFrame)
  while (!signal.aborted && document.querySelector('[aria-busy="true"]'))
  if (!signal.aborted) scrollTo({ top })
  waiting.abort()
}
