// SQL text that converts between `timestamptz` and Unix milliseconds.

export const toTime = (ms: string): string => `timestamptz 'epoch' + ${ms} * interval '1 ms'`
export const toMs = (time: string): string => `(date_part('epoch', ${time}) * 1000)::bigint`
