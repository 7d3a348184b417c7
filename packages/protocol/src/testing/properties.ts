import fc from 'fast-check'

fc.configureGlobal({ seed: 62, numRuns: 300 })

export const ALPHABET = [...'0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz']
export const anyText = fc.string({ unit: 'binary' })
export const holds = (...args) => fc.assert(fc.property(...args))
