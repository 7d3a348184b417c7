<script lang="ts">
import { api } from '../api.ts'
import { Field, FormDialog } from '../kit/index.ts'
import { enter } from './session.svelte.ts'

let name = $state('')

async function submit(): Promise<void> {
  const team = await api.team.create.mutate({ name })
  await enter(team.id)
}
</script>

<FormDialog
  title="New team"
  description="A team has its own projects and members. You will be its owner."
  action="Create team"
  {submit}
>
  <Field name="name" label="Name" bind:value={name} />
</FormDialog>
