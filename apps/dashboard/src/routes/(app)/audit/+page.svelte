<script lang="ts">
import History from '@lucide/svelte/icons/history'
import { api } from '$lib/api.ts'
import {
  Card,
  CursorPagination,
  choiceParam,
  dialogs,
  Empty,
  Filter,
  Loaded,
  Page,
  param,
  Query,
  Search,
  Table,
  Time,
  Toolbar,
} from '$lib/kit/index.ts'
import RangePicker from '$lib/range/RangePicker.svelte'
import { chosenRange } from '$lib/range/range.ts'
import AuditSheet from './AuditSheet.svelte'

const NOUNS = {
  key: 'Keys',
  client: 'Clients',
  template: 'Templates',
  endpoint: 'Endpoints',
  project: 'Projects',
  environment: 'Environments',
  signingSecret: 'Signing secrets',
  credential: 'Server keys',
  member: 'Members',
  invitation: 'Invitations',
  team: 'Team',
  account: 'Accounts',
}

const entries = new Query(() =>
  api.audit.list.query({
    action: choiceParam('action', Object.keys(NOUNS)),
    actor: param('actor'),
    cursor: param('cursor'),
    ...chosenRange(),
  }),
)
</script>

<Page title="Audit log" description="Every change in this team, and who made it.">
  <Toolbar>
    <Search name="actor" label="Actor's email or key name" />
    <Filter
      name="action"
      label="Subject"
      any="All changes"
      options={Object.entries(NOUNS).map(([value, label]) => ({ value, label }))}
    />
    <RangePicker anyTime />
  </Toolbar>
  <Card flush>
    <Loaded query={entries} lines={10}>
      {#snippet children({ data, nextCursor })}
        <Table
          label="Audit log"
          columns={['Action', 'Target', ['Actor', 'wide'], ['Time', 'wide']]}
          rows={data}
          key={({ id }) => id}
        >
          {#snippet cells(entry)}
            <td>
              <button
                type="button"
                class="row-link font-mono text-xs after:absolute after:inset-0"
                onclick={() => dialogs.open(AuditSheet, { entry })}
              >
                {entry.action}
              </button>
            </td>
            <td class="fill">
              {entry.target}
              <p class="text-muted text-xs sm:hidden"><Time at={entry.at} format="second" /></p>
            </td>
            <td class="wide text-muted max-w-60 truncate">{entry.actor.label}</td>
            <td class="wide text-muted"><Time at={entry.at} format="second" /></td>
          {/snippet}
          {#snippet empty()}
            <Empty
              icon={History}
              title="No changes match"
              description="The actor must be a whole email address or a server key's whole name."
            />
          {/snippet}
        </Table>
        <CursorPagination {nextCursor} />
      {/snippet}
    </Loaded>
  </Card>
</Page>
