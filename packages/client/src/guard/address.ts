import { clientAddress, createRangeMatcher, parseRange } from '@apikee/protocol/ip'
import type { GuardRequest } from './gate.ts'
import { type AddressOptions, expectType } from './options.ts'

export function createAddressReader<Native>({
  trustedProxies = [],
  peerAddress,
}: AddressOptions<Native>): (request: GuardRequest<Native>) => string | undefined {
  expectType('function', { peerAddress })
  const invalid = Array.isArray(trustedProxies)
    ? trustedProxies.filter((entry) => typeof entry !== 'string' || !parseRange(entry))
    : [trustedProxies]
  if (invalid.length > 0) {
    throw new TypeError(
      `trustedProxies must list addresses or CIDR blocks, such as ["10.0.0.0/8"]; got ${JSON.stringify(invalid[0])}.`,
    )
  }
  const isTrusted = createRangeMatcher(trustedProxies)
  const hasProxies = trustedProxies.length > 0
  return (request) =>
    clientAddress(
      peerAddress ? peerAddress(request.native) : request.peer(),
      hasProxies ? request.header('x-forwarded-for') : undefined,
      isTrusted,
    )
}
