<script lang="ts">
import Boxes from '@lucide/svelte/icons/boxes'
import Plus from '@lucide/svelte/icons/plus'
import { onMount } from 'svelte'
import {
  Button,
  Card,
  Copy,
  dialogs,
  Empty,
  List,
  Loaded,
  Page,
  param,
  Query,
  RowMenu,
  setParams,
} from '$lib/kit/index.ts'
import { describeLimits } from '$lib/limits/limits.ts'
import { environmentPath } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { environmentActions, projectActions } from './actions.ts'
import EnvironmentDialog from './EnvironmentDialog.svelte'
import FormerNames from './FormerNames.svelte'
import NewProjectDialog from './NewProjectDialog.svelte'

type Environment = (typeof session.projects)[number]['envs']['list'][number]

// The session has the projects already, but their counts move with traffic.
const fresh = new Query(() => session.load())

// A link may ask for an environment's form, once the limits that it will show are fresh.
onMount(async () => {
  if (!param('edit')) return
  await fresh.reload()
  const environment = session.environments.find(({ project_env }) => project_env === param('edit'))
  const project = session.projects.find(({ id }) => id === environment?.projectId)
  if (!project || !session.can('write')) return
  await setParams({ edit: undefined })
  dialogs.open(EnvironmentDialog, { project, environment })
})
</script>

{#snippet nameCell(environment: Environment)}
  <div class="flex items-center gap-1">
    <a class="row-link" href={environmentPath(environment.project_env)}>{environment.project_env}</a>
    <Copy text={environment.project_env} label={environment.project_env} />
  </div>
  <FormerNames names={environment.formerNames} />
{/snippet}

<Page
  title="Projects"
  description="A project is one API. Each of its environments has its own clients, keys and usage."
>
  {#snippet actions()}
    {#if session.can('write')}
      <Button variant="primary" icon={Plus} onclick={() => dialogs.open(NewProjectDialog, {})}
        >New project</Button
      >
    {/if}
  {/snippet}
  <Loaded query={fresh}>
    <div class="flex flex-col gap-4">
      {#each session.projects as project (project.id)}
        <List
          label="Environments of {project.name}"
          rows={project.envs.list}
          columns={[
            { heading: 'Environment', class: 'fill', cell: nameCell },
            {
              heading: 'Time zone',
              from: 'sm',
              class: 'text-muted min-w-40',
              text: ({ timeZone }) => timeZone,
            },
            { heading: 'Shared limits', from: 'xl', class: 'text-muted min-w-44', text: describeLimits },
            { heading: 'Clients', from: 'sm', class: 'min-w-20', count: ({ clients }) => clients.count },
            { heading: 'Keys', from: 'sm', class: 'min-w-20', count: ({ keys }) => keys.count },
          ]}
          nameOf={(environment) => environment.project_env}
          menu={(environment) => environmentActions(project, environment)}
          title={project.name}
          description={project.description ?? undefined}
          empty={{ title: 'This project has no environment.' }}
        >
          {#snippet actions()}
            <RowMenu name={project.name} items={projectActions(project)} />
          {/snippet}
        </List>
      {:else}
        <Card flush
          ><Empty
            icon={Boxes}
            title="No projects yet"
            description="Make one for each API that you guard."
          /></Card
        >
      {/each}
    </div>
  </Loaded>
</Page>
