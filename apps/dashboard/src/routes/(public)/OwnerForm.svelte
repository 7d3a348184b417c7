<script lang="ts">
import type { Inputs, Outputs } from '$lib/api.ts'
import { Button, Field, Form } from '$lib/kit/index.ts'
import { enter } from '$lib/shell/session.svelte.ts'
import type { Purpose } from '$lib/sso/begin.ts'
import SsoForm from '$lib/sso/SsoForm.svelte'
import NewPassword from './NewPassword.svelte'

type Owner = Omit<Inputs['account']['setUp'], 'token'>

interface Props {
  status: Outputs['account']['status']
  /** With a password. */
  create(owner: Owner): Promise<Outputs['account']['setUp']>
  /** With single sign-on. */
  purpose: Purpose
}

let { status, create, purpose }: Props = $props()

const owner = $state<Owner>({ name: '', email: '', password: '', teamName: '' })
let wantsPassword = $state(false)

async function submit(): Promise<void> {
  const { team } = await create(owner)
  await enter(team.id)
}
</script>

{#snippet teamName()}
  <Field name="teamName" label="Team name" autocomplete="organization" bind:value={owner.teamName} />
{/snippet}

{#if status.sso && !wantsPassword}
  <SsoForm {...status.sso} purpose={{ ...purpose, teamName: owner.teamName }}>{@render teamName()}</SsoForm>
{:else}
  <Form action="Create account" {submit} block>
    <Field name="name" label="Your name" autocomplete="name" bind:value={owner.name} />
    <Field name="email" label="Email" type="email" autocomplete="username" bind:value={owner.email} />
    <NewPassword bind:value={owner.password} />
    {@render teamName()}
  </Form>
{/if}
{#if status.sso && status.passwords}
  <Button variant="ghost" class="mt-2 w-full" onclick={() => (wantsPassword = !wantsPassword)}>
    {wantsPassword ? 'Use single sign-on instead' : 'Use a password instead'}
  </Button>
{/if}
