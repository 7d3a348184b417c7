<script lang="ts">
import { Field } from '../kit/index.ts'
import type { NewProject } from './new-project.svelte.ts'

let { project }: { project: NewProject } = $props()
</script>

<Field name="name" label="Project name" placeholder="Orders API" bind:value={project.name} />
<div class="grid grid-cols-2 gap-3">
  <Field
    name="slug"
    label="Slug"
    mono
    placeholder="orders-api"
    hint="It cannot be changed later."
    bind:value={project.slug}
  />
  <Field name="type" label="First environment" mono bind:value={project.type} />
</div>
