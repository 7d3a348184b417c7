<script lang="ts">
import Boxes from '@lucide/svelte/icons/boxes'
import Plus from '@lucide/svelte/icons/plus'
import { formatCount } from '$lib/format/numbers.ts'
import { Button, Card, Copy, dialogs, Empty, Loaded, Page, Query, RowMenu, Table } from '$lib/kit/index.ts'
import { describeLimits } from '$lib/limits/limits.ts'
import { environmentPath } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { environmentActions, projectActions } from './actions.ts'
import FormerNames from './FormerNames.svelte'
import NewProjectDialog from './NewProjectDialog.svelte'

// The session has the projects already, but their counts move with traffic.
const fresh = new Query(() => session.load())
</script>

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
        <Card title={project.name} description={project.description ?? undefined} flush>
          {#snippet actions()}
            <RowMenu name={project.name} items={projectActions(project)} />
          {/snippet}
          <Table
            label="Environments of {project.name}"
            columns={[
              'Environment',
              ['Time zone', 'wide'],
              ['Shared limits', 'wider'],
              ['Clients', 'num wide'],
              ['Keys', 'num wide'],
              '',
            ]}
            rows={project.envs.list}
            key={({ id }) => id}
          >
            {#snippet cells(environment)}
              <td class="fill">
                <div class="flex items-center gap-1">
                  <a class="row-link" href={environmentPath(environment.project_env)}
                    >{environment.project_env}</a
                  >
                  <Copy text={environment.project_env} label={environment.project_env} />
                </div>
                <FormerNames names={environment.formerNames} />
              </td>
              <td class="wide text-muted min-w-40">{environment.timeZone}</td>
              <td class="wider text-muted min-w-44">{describeLimits(environment)}</td>
              <td class="num wide min-w-20">{formatCount(environment.clients.count)}</td>
              <td class="num wide min-w-20">{formatCount(environment.keys.count)}</td>
              <td>
                <RowMenu name={environment.project_env} items={environmentActions(project, environment)} />
              </td>
            {/snippet}
            {#snippet empty()}
              <Empty title="This project has no environment." />
            {/snippet}
          </Table>
        </Card>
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
