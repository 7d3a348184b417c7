import { isObject } from '@apikee/protocol/json'
import type { Shape } from './shape.ts'

export type Row = Record<string, unknown>
type Path = (string | number)[]

/** `path` leads to `row`, and changes as the walk goes on. */
type OnUnknown = (shape: Shape, row: Row, name: string, path: Path) => void

/** Runs on every batch of checks, so a known field costs one look-up and allocates nothing. */
export function findUnknown(shape: Shape, row: unknown, onUnknown: OnUnknown, path: Path = []): void {
  if (!isObject(row)) return
  for (const name in row) {
    const inner = shape.fields.get(name)
    if (inner === null) continue
    const value = row[name]
    if (inner === undefined) {
      if (value !== undefined) onUnknown(shape, row, name, path)
      continue
    }
    const depth = path.push(name)
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        path[depth] = index
        findUnknown(inner, value[index], onUnknown, path)
      }
    } else findUnknown(inner, value, onUnknown, path)
    path.length = depth - 1
  }
}
