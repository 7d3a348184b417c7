import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './processes.ts'

export interface Sample {
  /** The first word after the opening fence. */
  language: string
  /** The headings above the block, outermost first. */
  headings: string[]
  code: string
}

export interface SampleFilter {
  language?: string
  /** The text of any heading that the block is under. */
  heading?: string
}

const HEADING_OR_BLOCK = /^(#{1,6}) +(.+)$|^( *)(`{3,})(\S*).*\n([\s\S]*?)^\3\4 *$/gm

/** The fenced code blocks of a page such as `docs/limits.md`, in order. Throws if none matches. */
export function readSamples(page: string, filter: SampleFilter = {}): Sample[] {
  const text = readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n')
  const samples: Sample[] = []
  let path: string[] = []
  for (const [, hashes, title = '', indent, , language = '', code = ''] of text.matchAll(HEADING_OR_BLOCK)) {
    if (hashes) {
      path = path.slice(0, hashes.length - 1)
      path[hashes.length - 1] = title.trim()
    } else {
      const headings = path.filter(Boolean)
      samples.push({ language, headings, code: code.replace(new RegExp(`^${indent}`, 'gm'), '') })
    }
  }
  const matching = samples.filter(
    ({ language, headings }) =>
      (!filter.language || language === filter.language) &&
      (!filter.heading || headings.includes(filter.heading)),
  )
  if (matching.length === 0)
    throw new Error(`${page} has no code block that matches ${JSON.stringify(filter)}`)
  return matching
}

/** The code of the first block that matches. */
export function readSample(page: string, filter: SampleFilter = {}): string {
  return (readSamples(page, filter)[0] as Sample).code
}
