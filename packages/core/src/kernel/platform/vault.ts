import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto'
import type { Database } from '../database/connect.ts'
import { PlatformError } from '../errors.ts'
import { dataKeys } from './schema.ts'

const MIN_MASTER_KEY_LENGTH = 32
const IV_BYTES = 12
const TAG_BYTES = 16

/**
 * Every secret of the platform comes from one random data key, and the master key only wraps that.
 * So rotating the master key changes one row, and server keys and sessions stay valid.
 */
export class Vault {
  readonly #dataKey: Buffer

  constructor(dataKey: Buffer) {
    this.#dataKey = dataKey
  }

  /** 32 bytes that are the same on every node. */
  derive(purpose: string): Buffer {
    return expand(this.#dataKey, purpose)
  }

  /** `owner` names the row, so that a ciphertext copied to another row does not open. */
  encrypt(secret: string, owner: string): string {
    return encrypt(this.derive('storage'), Buffer.from(secret), owner)
  }

  decrypt(stored: string, owner: string): string {
    return decrypt(this.derive('storage'), stored, owner).toString()
  }

  wrap(masterKey: string): string {
    return encrypt(wrappingKey(masterKey), this.#dataKey, 'data key')
  }
}

export async function openVault(db: Database, masterKey: string): Promise<Vault> {
  const wrapped = new Vault(randomBytes(32)).wrap(masterKey)
  await db.insert(dataKeys).values({ id: 1, wrapped }).onConflictDoNothing()
  const vault = await readVault(db, masterKey)
  if (vault) return vault
  throw new PlatformError(
    'MISCONFIGURED',
    'Wrong master key: this database was set up with another one. Set APIKEE_MASTER_KEY to that key.',
  )
}

/** Undefined unless the database is under this key. */
export async function readVault(db: Database, masterKey: string): Promise<Vault | undefined> {
  const [stored] = await db.select().from(dataKeys)
  try {
    return new Vault(decrypt(wrappingKey(masterKey), stored?.wrapped ?? '', 'data key'))
  } catch {
    return undefined
  }
}

export async function rotateMasterKey(
  platform: { db: Database; vault: Vault },
  newKey: string,
): Promise<void> {
  await platform.db.update(dataKeys).set({ wrapped: platform.vault.wrap(newKey) })
}

function wrappingKey(masterKey: string): Buffer {
  if (masterKey.length < MIN_MASTER_KEY_LENGTH) {
    throw new PlatformError(
      'MISCONFIGURED',
      `The master key needs at least ${MIN_MASTER_KEY_LENGTH} characters; this one has ${masterKey.length}.`,
    )
  }
  return expand(Buffer.from(masterKey), 'master')
}

function expand(material: Buffer, purpose: string): Buffer {
  return Buffer.from(hkdfSync('sha256', material, '', `apikee ${purpose}`, 32))
}

function encrypt(key: Buffer, plain: Buffer, owner: string): string {
  const iv = randomBytes(IV_BYTES)
  const cipher = createCipheriv('aes-256-gcm', key, iv).setAAD(Buffer.from(owner))
  return Buffer.concat([iv, cipher.update(plain), cipher.final(), cipher.getAuthTag()]).toString('base64url')
}

function decrypt(key: Buffer, stored: string, owner: string): Buffer {
  const sealed = Buffer.from(stored, 'base64url')
  const decipher = createDecipheriv('aes-256-gcm', key, sealed.subarray(0, IV_BYTES), {
    authTagLength: TAG_BYTES,
  })
  decipher.setAAD(Buffer.from(owner)).setAuthTag(sealed.subarray(-TAG_BYTES))
  return Buffer.concat([decipher.update(sealed.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()])
}
