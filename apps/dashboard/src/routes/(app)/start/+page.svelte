<script lang="ts">
import {
  Button,
  Card,
  Code,
  Field,
  Form,
  Notice,
  Page,
  param,
  Query,
  Select,
  setParams,
} from '$lib/kit/index.ts'
import NewProjectFields from '$lib/projects/NewProjectFields.svelte'
import { NewProject } from '$lib/projects/new-project.svelte.ts'
import { currentEnvironment, environmentPath, lastEnvironment } from '$lib/shell/environment.ts'
import Needs from '$lib/shell/Needs.svelte'
import { session } from '$lib/shell/session.svelte.ts'
import FirstRequest from './FirstRequest.svelte'
import { guideFor } from './guide.svelte.ts'
import Step from './Step.svelte'
import { curlCommand, FRAMEWORKS, installCommands, RUN_COMMAND, settings } from './snippets.ts'

const FRAMEWORK_OPTIONS = Object.entries(FRAMEWORKS).map(([value, { label }]) => ({ value, label }))

let project = $state.raw(new NewProject())
let clientName = $state('My first client')
let chosen = $state<keyof typeof FRAMEWORKS>('express')
let arrived = $state(false)

const environment = $derived(param('new') ? undefined : currentEnvironment())
const guide = $derived(environment && guideFor(environment.id, environment.project_env))
const loading = new Query(async () => guide?.loadProgress() ?? null)
const progress = $derived(loading.data?.guide === guide ? loading.data : undefined)
const wasDone = $derived(progress?.isConnected && !guide?.isRepeated && !guide?.client)
const current = $derived.by(() => {
  if (!guide || !progress) return 1
  if (wasDone) return 5
  if (!guide.serverKey && !progress.hasServerKey && session.can('admin')) return 2
  if (!guide.client) return 3
  return arrived ? 5 : 4
})

async function createProject(): Promise<void> {
  const { envs } = await project.create()
  lastEnvironment.value = envs.list[0]?.project_env ?? ''
  await session.load()
  await setParams({ new: undefined })
  project = new NewProject()
}
</script>

<Needs permission="write">
  <Page title="Get started" description="Four steps to your first guarded request.">
    <div class="max-w-3xl">
      {#if loading.failure}
        <div class="mb-4"><Notice tone="warn">{loading.failure.message}</Notice></div>
      {/if}
      <Card>
        <ol class="sm:p-2">
          <Step
            number={1}
            {current}
            title="Create a project"
            description="A project is one API. Its environments keep production and test apart."
          >
            {#if environment}
              <p>
                Using <code class="bg-wash rounded px-1.5 py-0.5">{environment.project_env}</code>.
                <a class="link" href="?new=1">Create another project</a>
              </p>
            {:else}
              <div class="max-w-md">
                <Form action="Create project" submit={createProject}><NewProjectFields {project} /></Form>
              </div>
            {/if}
          </Step>
          <Step
            number={2}
            {current}
            title="Create a server key"
            description="Your API uses it to reach this platform. It works in this environment only."
          >
            {#if guide?.serverKey}
              <p>
                Save these two settings as <code>.env</code> beside your API. Keep the key secret: after a
                reload it cannot be shown again.
              </p>
              <Code label=".env" code={settings(guide.serverKey, guide.projectEnv)} wrap />
              <p class="text-muted">
                It has the <code>sdk</code> scope. To manage clients from a script, create another under
                <a class="link" href="/settings/server-keys">Server keys</a>.
              </p>
            {:else if wasDone}
              <p>Your API has one.</p>
            {:else if !session.can('admin')}
              <Notice
                >Ask an admin of your team for one, and save these two settings as <code>.env</code>.</Notice
              >
              {#if guide}
                <Code label=".env" code={settings(undefined, guide.projectEnv)} wrap />
              {/if}
            {:else if guide}
              {#if progress?.hasServerKey}
                <p>
                  You made one earlier. It cannot be shown again, so create another if you did not save it.
                </p>
              {/if}
              <Form
                action={progress?.hasServerKey ? 'Create another server key' : 'Create server key'}
                submit={() => guide.createServerKey()}
              />
            {/if}
          </Step>
          <Step
            number={3}
            {current}
            title="Issue a client key"
            description="A client is a customer of your API. It sends its key with each request."
          >
            {#if guide?.client}
              <p>It is in the curl line of step 4.</p>
            {:else if wasDone}
              <p>A client has one.</p>
            {:else if guide}
              <div class="max-w-md">
                <Form
                  action="Issue key"
                  submit={() => guide.issueKey(clientName, environment?.defaultTemplateId ?? null)}
                >
                  <Field name="name" label="Client name" bind:value={clientName} />
                </Form>
              </div>
            {/if}
          </Step>
          <Step
            number={4}
            {current}
            title="Guard your API and call it"
            description="The SDK checks each request, and this page notices the first."
          >
            {#if guide?.client}
              <Select aria-label="Framework" class="w-44" options={FRAMEWORK_OPTIONS} bind:value={chosen} />
              <p>Paste this in your clone of Apikee. It makes the folder <code>my-api</code> beside it.</p>
              <Code label="Install" code={installCommands(FRAMEWORKS[chosen])} />
              <p>Save this file there, with the <code>.env</code> of step 2.</p>
              <Code label="server.mjs" code={FRAMEWORKS[chosen].source} />
              <Code label="Run" code={RUN_COMMAND} />
              <Code label="Call it" code={curlCommand(guide.client.rawKey)} wrap />
              <FirstRequest projectEnv={guide.projectEnv} clientId={guide.client.id} bind:arrived />
            {:else if guide && wasDone}
              <Notice tone="good">Your API is connected: its requests reach {guide.projectEnv}.</Notice>
              <div class="flex flex-wrap gap-2">
                <Button variant="primary" href={environmentPath(guide.projectEnv)}>Go to the overview</Button>
                <Button onclick={() => (guide.isRepeated = true)}>Connect another app</Button>
              </div>
            {/if}
          </Step>
        </ol>
      </Card>
    </div>
  </Page>
</Needs>
