import { createPublicKey, diffieHellman, generateKeyPairSync } from 'node:crypto'
import { deriveChannelKey, open, seal } from '@apikee/protocol/envelope'
import type { TestServer } from './index.ts'

/** The sender's end of the channel. */
export async function openChannel({ rest }: TestServer) {
  const { publicKey: x } = (await rest('GET', '/channel')).body
  const own = generateKeyPairSync('x25519')
  const publicKey = createPublicKey({ key: { kty: 'OKP', crv: 'X25519', x }, format: 'jwk' })
  const key = deriveChannelKey(diffieHellman({ privateKey: own.privateKey, publicKey }))
  const epk = own.publicKey.export({ format: 'jwk' }).x as string
  return {
    seal: (content: unknown) =>
      seal(key, epk, typeof content === 'string' ? content : JSON.stringify(content)),
    async post(path: string, envelope: unknown, headers = {}) {
      const answer = await rest('POST', path, envelope, { 'x-apikee-encrypted': '1', ...headers })
      const sealed = answer.headers.get('x-apikee-encrypted') === '1'
      return { ...answer, sealed, body: sealed ? JSON.parse(open(key, answer.body)) : answer.body }
    },
  }
}
