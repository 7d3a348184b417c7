import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'

// A stored hash is `<salt>:<key>`, both in hex, and does not name its cost. Nodes of release 0.1.0 may share the
// database, so neither the form nor the cost can change. scrypt is salted with the hex text, not with its bytes.
const STORED = /^([0-9a-f]{32}):([0-9a-f]{128})$/
const SALT_BYTES = 16
const KEY_BYTES = 64
/** This takes a little over 32 MiB, which is Node's default cap. */
const COST = { N: 2 ** 14, r: 16, p: 1, maxmem: 64 * 2 ** 20 }

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(SALT_BYTES).toString('hex')
  const key = await derive(password, salt)
  return [salt, key.toString('hex')].join(':')
}

/** A missing or malformed hash matches no password, and takes as long to say so as any other. */
export async function matchesHash(stored: string | undefined, password: string): Promise<boolean> {
  const [, salt = '', key] = STORED.exec(stored ?? '') ?? []
  const derived = await derive(password, salt)
  return key !== undefined && timingSafeEqual(derived, Buffer.from(key, 'hex'))
}

function derive(password: string, salt: string): Promise<Buffer> {
  // Keyboards differ in the code points that they send for one letter.
  const text = password.normalize('NFKC')
  return new Promise((resolve, reject) => {
    scrypt(text, salt, KEY_BYTES, COST, (error, key) => (error ? reject(error) : resolve(key)))
  })
}
