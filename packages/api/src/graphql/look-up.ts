const indexes = new WeakMap<object, Record<string, Map<unknown, unknown>>>()

/** Like `find`, but a long list is searched once, however many fields ask. */
export function lookUp<Item>(list: Item[], field: keyof Item & string, value: unknown): Item | undefined {
  const byField = indexes.get(list) ?? {}
  indexes.set(list, byField)
  byField[field] ??= new Map(list.map((item) => [item[field], item]))
  return byField[field].get(value) as Item | undefined
}
