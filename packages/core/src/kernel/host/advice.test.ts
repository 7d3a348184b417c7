import { expect, test } from 'vitest'
import { advise } from './advice.ts'
import { diagnose } from './diagnose.ts'

const SOUND = {
  fsync: true,
  fullPageWrites: true,
  synchronousCommit: 'on',
  isolation: 'read committed',
  standbyNames: '',
  standbys: 0,
  connectionLimit: 97,
  connectionRoom: 25,
}

test.each([
  [{}, 1, []],
  [{ fsync: false, fullPageWrites: false }, 1, ['durability failed', 'durability warning']],
  [{ synchronousCommit: 'local' }, 1, []],
  [{ standbys: 1 }, 1, ['standbys warning']],
  [{}, 2, ['standbys warning']],
  [{ standbys: 1, standbyNames: '*' }, 2, []],
  [{ standbys: 1, standbyNames: '*', synchronousCommit: 'remote_write' }, 2, ['standbys warning']],
  [{ standbyNames: '*' }, 2, ['standbys failed']],
  [{ connectionRoom: 24 }, 1, ['connections warning']],
])('a server with %j and %i hosts has the findings %j', (state, hosts, expected) => {
  const findings = advise({ ...SOUND, ...state }, { hosts, isPooled: false, connections: 25 })
  expect(findings.filter(({ remedy }) => remedy).map(({ check, status }) => `${check} ${status}`)).toEqual(
    expected,
  )
})

test.each([
  [
    '28000',
    'no pg_hba.conf entry for host "::1", user "a", database "b", no encryption',
    'sslmode=verify-full',
  ],
  [
    '28000',
    'no pg_hba.conf entry for host "::1", user "a", database "b", SSL encryption',
    'Allow it in pg_hba',
  ],
  ['08P01', 'SSL required', 'sslmode=verify-full'],
  ['08P01', 'SASL authentication failed', 'Percent-encode'],
  ['DEPTH_ZERO_SELF_SIGNED_CERT', 'self-signed certificate', 'sslrootcert'],
  ['53100', 'could not extend file', 'Make room'],
])('%s %s has its remedy', (code, message, remedy) => {
  expect(diagnose(Object.assign(new Error(message), { code }), 'postgres://a@db/b').remedy).toContain(remedy)
})
