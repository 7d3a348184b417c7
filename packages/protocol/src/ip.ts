const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)'
/** No leading zeros: some parsers read them as octal. */
const IPV4 = new RegExp(`^(?:${OCTET}\\.){3}${OCTET}$`)
const HEX_GROUP = /^[0-9a-f]{1,4}$/i
const WITH_PORT = /^(?:\[([^\]]+)\](?::\d{1,5})?|([\d.]+):\d{1,5})$/
const MAPPED_PREFIX = '::ffff:'
const MAX_TEXT = 128

interface Address {
  version: 4 | 6
  value: bigint
}

export interface Range {
  version: 4 | 6
  first: bigint
  last: bigint
  /** With the host bits cleared, and always with a prefix length. */
  cidr: string
}

/**
 * The canonical text of an address as sockets and proxies write it: with a port, brackets or a zone, or
 * IPv4-mapped. Anything else gives `undefined`.
 */
export function normalizeAddress(text: string | null | undefined): string | undefined {
  if (typeof text !== 'string' || text.length > MAX_TEXT) return undefined
  const plain = text.startsWith(MAPPED_PREFIX) ? text.slice(MAPPED_PREFIX.length) : text
  if (IPV4.test(plain)) return plain

  const trimmed = text.trim()
  const wrapped = WITH_PORT.exec(trimmed)
  const host = wrapped?.[1] ?? wrapped?.[2] ?? trimmed
  const address = parseAddress(host.includes(':') ? host.replace(/%[\w.~%-]+$/, '') : host)
  return address && formatAddress(unmap(address))
}

/** Reads an address or a CIDR block. */
export function parseRange(text: string): Range | undefined {
  if (text.length > MAX_TEXT) return undefined
  const [host = '', length, extra] = text.trim().split('/')
  const written = parseAddress(host)
  if (!written || extra !== undefined) return undefined
  if (length !== undefined && !/^(?:0|[1-9]\d{0,2})$/.test(length)) return undefined
  const hostBits = length === undefined ? 0 : widthOf(written) - Number(length)
  if (hostBits < 0) return undefined
  return rangeOf(hostBits <= 32 ? unmap(written) : written, hostBits)
}

/** An entry that is no range matches nothing, and so does a text that is no address. */
export function createRangeMatcher(entries: readonly string[]): (ip: string | null | undefined) => boolean {
  const ranges = entries.flatMap((entry) => parseRange(entry) ?? [])
  const v4 = ranges
    .filter((range) => range.version === 4)
    .map((range) => ({ first: Number(range.first), last: Number(range.last) }))
  const v6 = ranges.filter((range) => range.version === 6)
  return (ip) => {
    const address = normalizeAddress(ip)
    if (address === undefined) return false
    if (address.includes(':')) {
      const value = v6.length > 0 ? parseV6(address) : undefined
      return value !== undefined && v6.some((range) => range.first <= value && value <= range.last)
    }
    const value = parseV4(address)
    return v4.some((range) => range.first <= value && value <= range.last)
  }
}

/** The /24 or /64 block of an address that `normalizeAddress` gave. */
export function networkOf(ip: string): string {
  if (IPV4.test(ip)) return `${ip.slice(0, ip.lastIndexOf('.'))}.0/24`
  const written = parseAddress(ip)
  if (!written) throw new TypeError('networkOf needs an IP address: pass the text through normalizeAddress.')
  const address = unmap(written)
  return rangeOf(address, address.version === 4 ? 8 : 64).cidr
}

/**
 * The caller's address: the nearest hop that is not a trusted proxy. Whatever lies further left in
 * `X-Forwarded-For` was written by that hop and proves nothing, so junk ends the search.
 */
export function clientAddress(
  peer: string | null | undefined,
  forwardedFor: string | readonly string[] | null | undefined,
  isTrusted: (ip: string) => boolean,
): string | undefined {
  let address = normalizeAddress(peer)
  if (!forwardedFor || address === undefined || !isTrusted(address)) return address
  for (const hop of String(forwardedFor).split(',').reverse()) {
    if (hop.trim() === '') continue
    address = normalizeAddress(hop)
    if (address === undefined || !isTrusted(address)) break
  }
  return address
}

function widthOf(address: Address): number {
  return address.version === 4 ? 32 : 128
}

function rangeOf(address: Address, hostBits: number): Range {
  const { version } = address
  const mask = (1n << BigInt(hostBits)) - 1n
  const first = address.value & ~mask
  const cidr = `${formatAddress({ version, value: first })}/${widthOf(address) - hostBits}`
  return { version, first, last: first | mask, cidr }
}

function unmap(address: Address): Address {
  return address.value >> 32n === 0xffffn ? { version: 4, value: address.value & 0xffffffffn } : address
}

function parseAddress(text: string): Address | undefined {
  if (IPV4.test(text)) return { version: 4, value: BigInt(parseV4(text)) }
  const value = parseV6(text)
  return value === undefined ? undefined : { version: 6, value }
}

/** Checks nothing: `text` must be known to be an IPv4 address. */
export function parseV4(text: string): number {
  let value = 0
  let octet = 0
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === 46) {
      value = value * 256 + octet
      octet = 0
    } else octet = octet * 10 + code - 48
  }
  return value * 256 + octet
}

function parseV6(text: string): bigint | undefined {
  const tailAt = text.lastIndexOf(':') + 1
  let hex = text
  if (IPV4.test(text.slice(tailAt))) {
    const tail = parseV4(text.slice(tailAt))
    hex = `${text.slice(0, tailAt)}${(tail >>> 16).toString(16)}:${(tail & 0xffff).toString(16)}`
  }
  const [head = [], rest, extra] = hex.split('::').map((half) => (half === '' ? [] : half.split(':')))
  const omitted = 8 - head.length - (rest?.length ?? 0)
  if (extra || (rest ? omitted < 1 : omitted !== 0)) return undefined
  const groups = [...head, ...new Array<string>(omitted).fill('0'), ...(rest ?? [])]
  if (!groups.every((group) => HEX_GROUP.test(group))) return undefined
  return BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`)
}

/** IPv6 follows RFC 5952: lower case, and `::` for the first longest run of two or more zero groups. */
function formatAddress({ version, value }: Address): string {
  if (version === 4) {
    const bits = Number(value)
    return `${bits >>> 24}.${(bits >>> 16) & 255}.${(bits >>> 8) & 255}.${bits & 255}`
  }
  const groups: string[] = []
  let longest = 0
  let longestEnd = 0
  for (let index = 0, run = 0; index < 8; index++) {
    const group = Number((value >> BigInt(112 - index * 16)) & 0xffffn)
    groups.push(group.toString(16))
    run = group === 0 ? run + 1 : 0
    if (run > longest) [longest, longestEnd] = [run, index + 1]
  }
  if (longest < 2) return groups.join(':')
  return `${groups.slice(0, longestEnd - longest).join(':')}::${groups.slice(longestEnd).join(':')}`
}
