<script lang="ts">
import { api } from '$lib/api.ts'
import { Field, FormDialog } from '$lib/kit/index.ts'
import type { Project } from '$lib/shell/session.svelte.ts'

let { project }: { project: Project } = $props()

let name = $derived(project.name)
let description = $derived(project.description ?? '')
</script>

<FormDialog
  title="Edit project"
  action="Save"
  done="Project saved"
  submit={() =>
    api.project.update.mutate({ projectEnv: project.slug, name, description: description.trim() || null })}
>
  <Field name="name" label="Name" bind:value={name} />
  <Field name="description" label="Description" optional rows={2} bind:value={description} />
</FormDialog>
