<script lang="ts">
import { api } from '$lib/api.ts'
import { Choices, dialogs, Field, FormDialog, SecretDialog } from '$lib/kit/index.ts'
import { currentEnvironment } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { SCOPES, type Scope } from './scopes.ts'

let name = $state('')
let scope = $state<Scope>('sdk')
let projectEnv = $state(currentEnvironment()?.project_env ?? '')

const reaches = [
  ...session.environments.map((environment) => ({
    value: environment.project_env,
    label: environment.project_env,
  })),
  { value: '', label: 'All environments' },
]

async function submit(): Promise<void> {
  const { rawKey } = await api.credential.create.mutate({
    name,
    scopes: [scope],
    projectEnv: projectEnv || null,
  })
  dialogs.open(SecretDialog, {
    title: 'Server key created',
    description:
      scope === 'check'
        ? 'Have your proxy send it in the X-Apikee-Server-Key header.'
        : 'Give it to the SDK as APIKEE_SERVER_KEY, or send it in the x-api-key header.',
    label: 'Server key',
    secret: rawKey,
  })
}
</script>

<FormDialog title="New server key" action="Create server key" {submit}>
  <Field name="name" label="Name" placeholder="Production API" bind:value={name} />
  <Choices label="Access" options={SCOPES} bind:value={scope} />
  <Field name="projectEnv" label="Environment" options={reaches} bind:value={projectEnv} />
</FormDialog>
