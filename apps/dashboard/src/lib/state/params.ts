import { goto } from '$app/navigation'
import { page } from '$app/state'

type Changes = Record<string, string | number | undefined>

/** A filter's value. Filters live in the URL, so that a view can be reloaded and shared. */
export function param(name: string): string | undefined {
  return page.url.searchParams.get(name) || undefined
}

export function choiceParam<Choice extends string>(
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  return choices.find((choice) => choice === param(name))
}

export function pageParam(name = 'page'): number {
  const number = Number(param(name))
  return Number.isInteger(number) && number >= 1 ? number : 1
}

export function withParams(path: string, changes: Changes, base = ''): string {
  const params = new URLSearchParams(base)
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined || value === '') params.delete(name)
    else params.set(name, String(value))
  }
  return params.size > 0 ? `${path}?${params}` : path
}

function changedUrl(changes: Changes): string {
  return withParams(location.pathname, { page: undefined, cursor: undefined, ...changes }, location.search)
}

/** Any change of a filter goes back to the first page. */
export function setParams(changes: Changes): Promise<void> {
  return goto(changedUrl(changes), { replaceState: true, keepFocus: true, noScroll: true })
}

/** Unlike a filter, a page is a step that Back undoes. It is read from the top of the card that holds `pager`. */
export async function turnPage(changes: Changes, pager: Element | undefined): Promise<void> {
  const card = pager?.closest('section')
  await goto(changedUrl(changes), { keepFocus: true, noScroll: true })
  if (card && card.getBoundingClientRect().top < Number.parseFloat(getComputedStyle(card).scrollMarginTop)) {
    card.scrollIntoView()
  }
}
