import Monitor from '@lucide/svelte/icons/monitor'
import Moon from '@lucide/svelte/icons/moon'
import Sun from '@lucide/svelte/icons/sun'
import { MediaQuery } from 'svelte/reactivity'
import type { MenuItem } from '../kit/types.ts'
import { Preference } from './preference.svelte.ts'

/** `light`, `dark`, or anything else to follow the system. */
const theme = new Preference('theme')

const systemDark = new MediaQuery('(prefers-color-scheme: dark)')

export function activeTheme(): 'light' | 'dark' {
  if (theme.value === 'light' || theme.value === 'dark') return theme.value
  return systemDark.current ? 'dark' : 'light'
}

const THEMES = [
  { value: 'system', label: 'System theme', icon: Monitor },
  { value: 'light', label: 'Light theme', icon: Sun },
  { value: 'dark', label: 'Dark theme', icon: Moon },
]

export function themeItems(): MenuItem[] {
  return THEMES.map(({ value, label, icon }) => ({
    label,
    icon,
    checked: value === (theme.value ?? 'system'),
    run: () => (theme.value = value),
  }))
}
