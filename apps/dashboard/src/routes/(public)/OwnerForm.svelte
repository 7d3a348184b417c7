<script lang="ts">
import type { Inputs, Outputs } from '$lib/api.ts'
import { Field, Form } from '$lib/kit/index.ts'
import { enter } from '$lib/shell/session.svelte.ts'
import NewPassword from './NewPassword.svelte'

type Owner = Omit<Inputs['account']['setUp'], 'token'>

let { create }: { create(owner: Owner): Promise<Outputs['account']['setUp']> } = $props()

const owner = $state<Owner>({ name: '', email: '', password: '', teamName: '' })

async function submit(): Promise<void> {
  const { team } = await create(owner)
  await enter(team.id)
}
</script>

<Form action="Create account" {submit} block>
  <Field name="name" label="Your name" autocomplete="name" bind:value={owner.name} />
  <Field name="email" label="Email" type="email" autocomplete="username" bind:value={owner.email} />
  <NewPassword bind:value={owner.password} />
  <Field name="teamName" label="Team name" autocomplete="organization" bind:value={owner.teamName} />
</Form>
