<script lang="ts">
import { FormDialog } from '$lib/kit/index.ts'
import NewProjectFields from '$lib/projects/NewProjectFields.svelte'
import { NewProject } from '$lib/projects/new-project.svelte.ts'

const project = new NewProject()
</script>

<FormDialog
  title="New project"
  action="Create project"
  done="Project created"
  submit={() => project.create()}
>
  <NewProjectFields {project} />
</FormDialog>
