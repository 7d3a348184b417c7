/** A choice that this browser remembers. With storage blocked it lasts as long as the tab. */
export class Preference {
  readonly #key: string
  #value = $state<string>()

  constructor(name: string) {
    this.#key = `apikee.${name}`
    this.#value = withStorage((storage) => storage.getItem(this.#key)) ?? undefined
  }

  get value(): string | undefined {
    return this.#value
  }

  set value(value: string) {
    this.#value = value
    withStorage((storage) => storage.setItem(this.#key, value))
  }
}

function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage)
  } catch {
    return undefined
  }
}
