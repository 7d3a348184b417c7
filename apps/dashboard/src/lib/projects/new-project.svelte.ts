import { api, type Outputs } from '../api.ts'

function toSlug(name: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  return plain.replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '')
}

/** The form for a project and its first environment. The slug follows the name until it is edited. */
export class NewProject {
  name = $state('')
  type = $state('production')
  #slug = $state<string>()

  get slug(): string {
    return this.#slug ?? toSlug(this.name)
  }

  set slug(typed: string) {
    this.#slug = typed
  }

  create(): Promise<Outputs['project']['create']> {
    return api.project.create.mutate({
      name: this.name,
      slug: this.slug.trim(),
      envs: [{ type: this.type.trim() }],
    })
  }
}
