<script lang="ts">
import Plus from '@lucide/svelte/icons/plus'
import RouteIcon from '@lucide/svelte/icons/route'
import { api, type Outputs } from '$lib/api.ts'
import { formatCount, formatMs, formatShare } from '$lib/format/numbers.ts'
import {
  Button,
  Card,
  confirmAction,
  dialogs,
  Empty,
  Loaded,
  type MenuItem,
  Page,
  Pagination,
  pageParam,
  param,
  Query,
  RowMenu,
  Search,
  Table,
  Toolbar,
} from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { endpointLabel } from '$lib/usage/endpoints.ts'
import Route from '$lib/usage/Route.svelte'
import EndpointDialog from './EndpointDialog.svelte'
import EndpointSheet from './EndpointSheet.svelte'

type Endpoint = Outputs['endpoint']['get']

const { projectEnv } = useScope()

const endpoints = new Query(() =>
  api.endpoint.list.query({ projectEnv, name: param('search'), page: pageParam(), limit: 25 }),
)

/** An endpoint that registered itself is named after its route, which is already shown. */
const ownName = ({ name, path }: Endpoint): string => (name.endsWith(path) ? '' : name)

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

<Page title="Endpoints" description="The routes of your API, with their use since the start.">
  {#snippet actions()}
    {#if session.can('write')}
      <Button variant="primary" icon={Plus} onclick={() => dialogs.open(EndpointDialog, {})}
        >New endpoint</Button
      >
    {/if}
  {/snippet}
  <Toolbar><Search label="Search endpoints" /></Toolbar>
  <Card flush>
    <Loaded query={endpoints} lines={8}>
      {#snippet children({ data, pagination })}
        <Table
          label="Endpoints"
          columns={[
            'Endpoint',
            ['Requests', 'num'],
            ['Errors', 'num wide'],
            ['Error rate', 'num wide'],
            ['Mean latency', 'num wide'],
            '',
          ]}
          rows={data}
          key={({ id }) => id}
        >
          {#snippet cells(endpoint)}
            {@const { total, error, avgDurationMs } = endpoint.stats}
            <td class="fill">
              <button
                type="button"
                class="row-link max-w-full"
                onclick={() => dialogs.open(EndpointSheet, { endpoint })}
              >
                <Route methodPath={endpoint.method_path} />
                <span class="text-muted ml-2 font-normal">{ownName(endpoint)}</span>
              </button>
            </td>
            <td class="num">{formatCount(total)}</td>
            <td class="num wide">{formatCount(error)}</td>
            <td class="num wide">{formatShare(error, total)}</td>
            <td class="num wide">{formatMs(total > 0 ? avgDurationMs : null)}</td>
            <td><RowMenu name={endpointLabel(endpoint.method_path)} items={actionsOf(endpoint)} /></td>
          {/snippet}
          {#snippet empty()}
            <Empty
              icon={RouteIcon}
              title={param('search') ? 'No endpoints match' : 'No endpoints yet'}
              description="The SDK registers each route when it is first called."
            />
          {/snippet}
        </Table>
        <Pagination {...pagination} />
      {/snippet}
    </Loaded>
  </Card>
</Page>
