import type { ComponentProps, Snippet } from 'svelte'
import type { Query } from '../../state/query.svelte.ts'
import type Time from '../Time.svelte'
import type { Icon, MenuItem, Tone } from '../types.ts'

type TimeProps = ComponentProps<typeof Time>

/** A cell shows the first of `cell`, `badge`, `time`, `count` and `text` that its column has. */
export interface Column<Row> {
  heading: string
  cell?: Snippet<[Row]>
  badge?(row: Row): { label: string; tone: Tone }
  time?(row: Row): TimeProps['at']
  format?: TimeProps['format']
  count?(row: Row): number
  text?(row: Row): string | null | undefined
  tooltip?(row: Row): string | null | undefined
  /** Has no column on screens narrower than this. On a phone, an `sm` one goes under the row's name instead. */
  from?: 'sm' | 'xl' | '2xl'
  /** There it needs no heading, or is left out. */
  phone?: 'bare' | 'hidden'
  /** Also `fill`, which takes the spare width, and `num`, which a `count` has already. */
  class?: string
  /**
   * Its name in the URL, which makes it sortable. A whole list is sorted in the browser, by `time`, `count`
   * or `text`. The query of a paged list must pass `sortInput()` to the API.
   */
  sort?: string
}

export type PageNumbers = Record<'total' | 'page' | 'limit' | 'pages', number>

export interface Listing<Row> {
  data: Row[]
  pagination?: PageNumbers
  nextCursor?: string | null
}

export interface TableProps<Row> {
  label: string
  /** `false` stands for a column that does not apply. */
  columns?: (Column<Row> | false)[]
  /** What screen readers call a row, at its menu and its checkbox. */
  nameOf?(row: Row): string
  menu?(row: Row): (MenuItem | false)[]
  /**
   * Gives rows checkboxes. It shows the actions, given the selected rows and a way to unselect them. With
   * `isAll`, every row that matches the filters is selected, on the other pages too.
   */
  selection?: Snippet<[rows: Row[], clear: () => void, isAll: boolean]>
  /** The URL parameter of the order, if another list on the page has `sort`. */
  sortName?: string
}

export interface ListProps<Row> extends TableProps<Row> {
  /** Where the rows come from, unless they are at hand as `rows`. */
  query?: Query<Listing<Row>>
  rows?: Row[]
  pagination?: PageNumbers
  /** The height of the placeholder. */
  lines?: number
  /** Left out for a list that is loaded whole. `pages-if-several` shows no count under a single page. */
  paging?: 'pages' | 'pages-if-several' | 'cursor'
  /** The URL parameter of the page, if another list on the page is paged. */
  pageName?: string
  /** `Search`, `Filter` and their like, which keep their state in the URL. */
  filters?: Snippet
  /** An <li> for each row, in place of a table. */
  item?: Snippet<[Row]>
  empty?: { title: string; description?: string; icon?: Icon; link?: { label: string; href: string } }
  /** Said in place of `empty` while the URL has filters, with a link that clears them. */
  noMatch?: string
  title?: string
  description?: string
  actions?: Snippet
  above?: Snippet
  below?: Snippet
}

export type BulkRun = { dryRun: true } | { expectedCount: number; expectedFingerprint: string }

export interface BulkResult {
  count: number
  unchanged: number
  fingerprint: string
}
