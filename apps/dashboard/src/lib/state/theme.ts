import { MediaQuery } from 'svelte/reactivity'
import { Preference } from './preference.svelte.ts'

/** `light`, `dark`, or anything else to follow the system. */
export const theme = new Preference('theme')

const systemDark = new MediaQuery('(prefers-color-scheme: dark)')

export function activeTheme(): 'light' | 'dark' {
  if (theme.value === 'light' || theme.value === 'dark') return theme.value
  return systemDark.current ? 'dark' : 'light'
}
