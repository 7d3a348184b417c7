import { createRangeMatcher, normalizeAddress, parseRange } from '@apikee/protocol/ip'

const isReserved = createRangeMatcher([
  '0.0.0.0/8', // "this network"; 0.0.0.0 reaches the host itself
  '10.0.0.0/8',
  '100.64.0.0/10', // carrier-grade NAT
  '127.0.0.0/8',
  '168.63.129.16', // Azure's host agent, which looks public
  '169.254.0.0/16', // link-local, with the clouds' metadata services
  '172.16.0.0/12',
  '192.0.0.0/24', // protocol assignments
  '192.0.2.0/24', // documentation
  '192.88.99.0/24', // 6to4 relays
  '192.168.0.0/16',
  '198.18.0.0/15', // benchmarking
  '198.51.100.0/24', // documentation
  '203.0.113.0/24', // documentation
  '224.0.0.0/3', // multicast, reserved and broadcast
  '2001::/23', // protocol assignments, with Teredo tunnels
  '2001:db8::/32', // documentation
  '2002::/16', // 6to4 tunnels
  '3fff::/20', // documentation
])

/** IPv6 outside this block is loopback, local, multicast or unassigned. */
const isGlobalUnicast = createRangeMatcher(['2000::/3'])
const isNat64 = createRangeMatcher(['64:ff9b::/96'])

/** Whether an address lies on the public internet. What is no address does not. */
export function isPublicAddress(text: string): boolean {
  const address = normalizeAddress(text)
  if (address === undefined) return false
  // An IPv6-only host reaches IPv4 this way, so what counts is the address inside.
  if (isNat64(address)) return isPublicAddress(embeddedAddress(address))
  return !isReserved(address) && (!address.includes(':') || isGlobalUnicast(address))
}

function embeddedAddress(address: string): string {
  const bits = parseRange(address)?.first ?? 0n
  return [24n, 16n, 8n, 0n].map((shift) => (bits >> shift) & 255n).join('.')
}
