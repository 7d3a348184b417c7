import { PlatformError } from '../errors.ts'

/** The result of one check of the host. Start-up and `apikee doctor` both report these. It never holds a secret. */
export interface Finding {
  check: string
  status: 'ok' | 'skipped' | 'warning' | 'failed'
  message: string
  /** With every warning and failure. */
  remedy?: string
}

export const passed = (check: string, message: string): Finding => ({ check, status: 'ok', message })
export const skipped = (check: string, message: string): Finding => ({ check, status: 'skipped', message })

export function warning(check: string, message: string, remedy: string): Finding {
  return { check, status: 'warning', message, remedy }
}

export function failed(check: string, message: string, remedy: string): Finding {
  return { check, status: 'failed', message, remedy }
}

export function sentenceOf({ message, remedy }: Finding): string {
  return remedy ? `${message} ${remedy}` : message
}

/** Throws one error that names every failure. */
export function refuse(findings: Finding[]): void {
  const failures = findings.filter(({ status }) => status === 'failed')
  if (failures.length > 0) throw new PlatformError('MISCONFIGURED', failures.map(sentenceOf).join('\n'))
}

/** The first few, for a message. */
export function someOf(names: (string | number)[]): string {
  const shown = names.slice(0, 5).join(', ')
  return names.length > 5 ? `${shown} and ${names.length - 5} more` : shown
}
