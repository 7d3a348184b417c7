<script lang="ts">
import Plus from '@lucide/svelte/icons/plus'
import RouteIcon from '@lucide/svelte/icons/route'
import { api, type Outputs } from '$lib/api.ts'
import { formatMs, formatShare } from '$lib/format/numbers.ts'
import {
  Button,
  confirmAction,
  dialogs,
  List,
  type MenuItem,
  Page,
  pageParam,
  param,
  Query,
  Search,
} from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { endpointLabel } from '$lib/usage/endpoints.ts'
import Route from '$lib/usage/Route.svelte'
import { formatUnits } from '$lib/usage/units.ts'
import EndpointDialog from './EndpointDialog.svelte'
import EndpointSheet from './EndpointSheet.svelte'

type Endpoint = Outputs['endpoint']['get']

const { projectEnv } = useScope()

const endpoints = new Query(() =>
  api.endpoint.list.query({ projectEnv, name: param('search'), page: pageParam(), limit: 25 }),
)

/** An endpoint that registered itself is named after its route, which is already shown. */
const ownName = ({ name, path }: Endpoint): string => (name.endsWith(path) ? '' : name)

const latencyOf = ({ stats }: Endpoint): string => formatMs(stats.total > 0 ? stats.avgDurationMs : null)

function remove({ method_path }: Endpoint): void {
  confirmAction({
    title: `Delete ${endpointLabel(method_path)}?`,
    consequence:
      'Its name and description are lost. The route stays guarded, its requests stay in the log, and the SDK may register it again.',
    action: 'Delete endpoint',
    run: () => api.endpoint.delete.mutate({ projectEnv, methodPath: method_path }),
    done: 'Endpoint deleted',
  })
}

function actionsOf(endpoint: Endpoint): MenuItem[] {
  if (!session.can('write')) return []
  return [
    { label: 'Edit', run: () => dialogs.open(EndpointDialog, { endpoint }) },
    { label: 'Delete', danger: true, run: () => remove(endpoint) },
  ]
}
</script>

{#snippet routeCell(endpoint: Endpoint)}
  <button type="button" class="row-link max-w-full" onclick={() => dialogs.open(EndpointSheet, { endpoint })}>
    <Route methodPath={endpoint.method_path} />
    <span class="text-muted ml-2 font-normal">{ownName(endpoint)}</span>
  </button>
{/snippet}

<Page title="Endpoints" description="The routes of your API, with their use since the start.">
  {#snippet actions()}
    {#if session.can('write')}
      <Button variant="primary" icon={Plus} onclick={() => dialogs.open(EndpointDialog, {})}
        >New endpoint</Button
      >
    {/if}
  {/snippet}
  <List
    label="Endpoints"
    query={endpoints}
    columns={[
      { heading: 'Endpoint', class: 'fill', cell: routeCell },
      { heading: 'Requests', count: ({ stats }) => stats.total },
      { heading: 'Units', from: 'sm', class: 'num', text: ({ stats }) => formatUnits(stats.units) },
      { heading: 'Errors', from: 'sm', count: ({ stats }) => stats.error },
      {
        heading: 'Error rate',
        from: 'sm',
        class: 'num',
        text: ({ stats }) => formatShare(stats.error, stats.total),
      },
      { heading: 'Mean latency', from: 'sm', class: 'num', text: latencyOf },
    ]}
    nameOf={(endpoint) => endpointLabel(endpoint.method_path)}
    menu={actionsOf}
    lines={8}
    paging="pages"
    empty={{
      icon: RouteIcon,
      title: param('search') ? 'No endpoints match' : 'No endpoints yet',
      description: 'The SDK registers each route when it is first called.',
    }}
  >
    {#snippet filters()}
      <Search label="Search endpoints" />
    {/snippet}
  </List>
</Page>
