import type { Component } from 'svelte'

export type Icon = Component<{ size?: number; class?: string }>

export type Tone = 'neutral' | 'accent' | 'good' | 'warn' | 'bad'

export interface Option {
  value: string
  label: string
}

export interface MenuItem {
  label: string
  run(): unknown
  icon?: Icon
  danger?: boolean
  /** Set on each of several items of which one is the current choice. */
  checked?: boolean
}

export interface Confirmation {
  title: string
  /** What the action will break. */
  consequence: string
  action: string
  /** Text that must be typed first, for what cannot be undone and reaches far. */
  typeToConfirm?: string
  run(): Promise<unknown>
  done: string
}
