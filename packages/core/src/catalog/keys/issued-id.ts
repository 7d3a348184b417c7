import { createHash, randomUUID } from 'node:crypto'

// The id of a key that a platform issued is a version 4 UUID whose last 12 digits are a checksum of the rest.
// So the key itself tells, even when a restore has lost its record. It needs no secret: an app that imitates
// the mark only keeps its own key from being adopted.

const RANDOM_LENGTH = 24

function withChecksum(id: string): string {
  const random = id.slice(0, RANDOM_LENGTH)
  return random + createHash('sha256').update(`apikee issued ${random}`).digest('hex').slice(0, 12)
}

export function newIssuedId(): string {
  return withChecksum(randomUUID())
}

export function isIssuedId(id: string): boolean {
  return id === withChecksum(id)
}
