import { expect, test } from 'vitest'
import { hashPassword, matchesHash } from './password-hash.ts'

// Made by `hashPassword` of better-auth 1.7.30, which release 0.1.0 uses.
const RELEASED = [
  [
    'ASCII',
    'correct horse: battery staple ',
    '3d0bcc84378e58bd3c4cf30939ddfd75:8778badbad7b1dfd046dc242f95fb473e072aa1e89bd1399d940db4f8840001263e1777126d1c75b49a67ce016b71c4d1c8c058a8033a2968ac25390ade961c1',
  ],
  [
    'other scripts and an emoji',
    'пароль-密码-🔑-straße',
    'e1d0c38f631f500792e365530896d911:79e6588954661669b8b95d730c6df396c529feedc2cea7df1f89850b020e5a61c82976a7680743318e2a764162b52fa753c5a4f6a078d1cefa3c09468b5cb67d',
  ],
  [
    'combining accents',
    'cre\u0300me bru\u0302le\u0301e',
    '5dc5b71eef9e652db254df5fd0f6cca5:fba35f882ac80543804a1803b515b4c606882310a94c91019c394e6f61c25d48977967fba05984c797963c1bf279477d14b6f44b265e7b2ff33ad529dfb27475',
  ],
  [
    'a ligature and full-width letters',
    '\ufb01ve \uff21\uff22\uff23 x\u00b2',
    '3dbcf77c00999f07a08b0bbd97abd621:59fdd2e7fe1c2a08642e933deef9378e5eaf1f1eaf87788068b06d17bfc93870c62ddcf5409a40fc6830490f8fa5ed9e069bd5485ccbb5a6bfbe31c46d21cc55',
  ],
  [
    'half a surrogate pair',
    'broken \ud83d pair',
    'c37898e27ce86c9dcab2dd0f9806a252:3ada41432813e560c109ac298d91043266a62f236fbb27d2bcc0e6e1556179caf00149eb8155111483b433ca2346ac2a85df5642133ccd3ebd3e1b5921a0cf17',
  ],
]

test.each(RELEASED)('a hash of release 0.1.0 matches its password: %s', async (_, password, hash) => {
  expect(await matchesHash(hash, password)).toBe(true)
})

test('a password matches in whichever code points it is typed', async () => {
  expect(await matchesHash(RELEASED[2][2], 'cr\u00e8me br\u00fbl\u00e9e')).toBe(true)
  expect(await matchesHash(RELEASED[3][2], 'five ABC x2')).toBe(true)
})

test('a new hash has a salt of its own, and matches only its password', async () => {
  const [hash, again] = await Promise.all([hashPassword('Open sesame '), hashPassword('Open sesame ')])
  expect(hash).not.toBe(again)
  expect(await matchesHash(hash, 'Open sesame ')).toBe(true)
  expect(await matchesHash(hash, 'Open sesame')).toBe(false)
})

const [, password, hash] = RELEASED[0]

test.each([
  ['missing', undefined],
  ['empty', ''],
  ['without its key', hash.slice(0, 33)],
  ['cut short', hash.slice(0, -2)],
  ['followed by more', `${hash}zz`],
  ['the password itself', password],
])('a stored hash that is %s matches nothing', async (_, stored) => {
  expect(await matchesHash(stored, password)).toBe(false)
})
