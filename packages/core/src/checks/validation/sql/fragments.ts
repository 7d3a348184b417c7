import { WINDOWS } from '@apikee/protocol/messages'

type Each = (window: string, slot: number) => string

export const perWindow = (each: Each): string =>
  WINDOWS.map((window, index) => each(window, index + 1)).join(', ')
export const has = (flag: number): string => `c.flags & ${flag} <> 0`

// In these, `plan` names a row with rate limits, and `n` a row of counters, which may be null.

export const FROM_ENVIRONMENT = `from environments plan left join counters n on n.subject_id = p_env and n.env_id = p_env
    where plan.id = p_env`

export const used: Each = (w) => `case when n.${w}_resets_at > p_now then n.${w}_used else 0 end`
export const resetsAt: Each = (w, slot) =>
  `case when n.${w}_resets_at > p_now then n.${w}_resets_at else p_ends[${slot}] end`

/** The state of all five windows, as three arrays. */
export const WINDOW_STATE = `array[${perWindow((w) => `plan.rate_limit_${w}`)}] as limits,
  array[${perWindow(used)}] as used, array[${perWindow(resetsAt)}] as resets`

/** The limit with the least left, or null: see `Allowance`. Of two alike it is the longer window. */
export const TIGHTEST = `least(${perWindow(
  (w, slot) => `case when plan.rate_limit_${w} is not null
    then array[plan.rate_limit_${w} - ${used(w, slot)}, -${slot}, plan.rate_limit_${w}, ${resetsAt(w, slot)}] end`,
)})`

/**
 * Whether the cost of the whole batch could reach a limit, or the 80% of one that is an event.
 * It errs on the safe side: it takes a window that has ended for one that is still open.
 */
export const MAY_REACH_A_LIMIT = `(n.subject_id is null or p_total_cost >= least(${perWindow(
  (w, slot) => `plan.rate_limit_${w}${slot > 1 ? ' * 4 / 5' : ''} - n.${w}_used`,
)}))`
