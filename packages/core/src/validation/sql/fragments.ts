import { WINDOWS } from '@apikee/protocol/messages'

export const perWindow = (each: (window: string, slot: number) => string): string =>
  WINDOWS.map((window, index) => each(window, index + 1)).join(', ')
export const limitsOf = (row: string): string => `array[${perWindow((w) => `${row}.rate_limit_${w}`)}]`
export const usedOf = (row: string): string =>
  `array[${perWindow((w) => `case when ${row}.${w}_resets_at > p_now then ${row}.${w}_used else 0 end`)}]`
export const resetsOf = (row: string): string =>
  `array[${perWindow((w, slot) => `case when ${row}.${w}_resets_at > p_now then ${row}.${w}_resets_at else p_ends[${slot}] end`)}]`
export const toTime = (ms: string): string => `timestamptz 'epoch' + ${ms} * interval '1 ms'`
export const toMs = (time: string): string => `(date_part('epoch', ${time}) * 1000)::bigint`
export const has = (flag: number): string => `c.flags & ${flag} <> 0`
