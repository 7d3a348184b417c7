<script lang="ts">
import { untrack } from 'svelte'
import { api } from '$lib/api.ts'
import { Field, FormDialog } from '$lib/kit/index.ts'
import type { Project } from '$lib/shell/session.svelte.ts'
import { changesOf } from '$lib/state/changes.ts'

let { project }: { project: Project } = $props()

const typed = $state(untrack(() => ({ name: project.name, description: project.description ?? '' })))

const read = () => ({ name: typed.name, description: typed.description.trim() || null })
const opened = read()

function submit(): Promise<unknown> {
  return api.project.update.mutate({ ...changesOf(opened, read()), projectEnv: project.slug })
}
</script>

<FormDialog title="Edit project" action="Save" done="Project saved" {submit}>
  <Field name="name" label="Name" bind:value={typed.name} />
  <Field name="description" label="Description" optional rows={2} bind:value={typed.description} />
</FormDialog>
