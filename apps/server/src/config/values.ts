import { parseRange } from '@apikee/protocol/ip'

/** Reads one kind of setting. `parse` gives `undefined` for text that is not what is `expected`. */
export interface Parser<T> {
  expected: string
  parse(text: string): T | undefined
}

export function wholeNumber(min: number, max: number): Parser<number> {
  return {
    expected: `a whole number from ${min} to ${max}`,
    parse: (text) =>
      /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined,
  }
}

export function oneOf(choices: string[]): Parser<string> {
  return {
    expected: `one of ${choices.join(', ')}`,
    parse: (text) => choices.find((choice) => choice === text.toLowerCase()),
  }
}

export const flag: Parser<boolean> = {
  expected: 'true or false',
  parse(text) {
    if (/^(true|1|yes|on)$/i.test(text)) return true
    return /^(false|0|no|off)$/i.test(text) ? false : undefined
  },
}

export const addressList: Parser<string[]> = {
  expected: 'IP addresses or CIDR ranges with commas between them',
  parse(text) {
    const entries = text.split(/[\s,]+/).filter(Boolean)
    return entries.every((entry) => parseRange(entry)) ? entries : undefined
  },
}

export const origin: Parser<string> = {
  expected: 'an http or https URL without a path, such as https://keys.example.com',
  parse(text) {
    const url = URL.canParse(text) ? new URL(text) : undefined
    return url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` ? url.origin : undefined
  },
}

export const urlWithPath: Parser<string> = {
  expected: 'an http or https URL without a query, such as https://example.com/portal',
  parse(text) {
    const url = URL.canParse(text) ? new URL(text) : undefined
    // The path becomes a cookie's, which a semicolon would end.
    const isPlain = url && url.href === url.origin + url.pathname && !url.pathname.includes(';')
    return isPlain && /^https?:$/.test(url.protocol) ? url.href.replace(/\/+$/, '') : undefined
  },
}
