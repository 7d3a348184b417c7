<script lang="ts">
import History from '@lucide/svelte/icons/history'
import { api, type Outputs } from '$lib/api.ts'
import { choiceParam, dialogs, Filter, List, Page, param, Query, Search } from '$lib/kit/index.ts'
import RangePicker from '$lib/range/RangePicker.svelte'
import { chosenRange } from '$lib/range/range.ts'
import AuditSheet from './AuditSheet.svelte'
import { describeAction } from './words.ts'

type Entry = Outputs['audit']['list']['data'][number]

const NOUNS = {
  key: 'Keys',
  client: 'Clients',
  credits: 'Credits',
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
    foldBulk: param('bulk') !== 'rows',
    cursor: param('cursor'),
    ...chosenRange(),
  }),
)
</script>

{#snippet actionCell(entry: Entry)}
  <button
    type="button"
    class="row-link max-w-full after:absolute after:inset-0"
    onclick={() => dialogs.open(AuditSheet, { entry })}
  >
    {describeAction(entry.action)}
  </button>
{/snippet}

<Page title="Audit log" description="Every change in this team, and who made it.">
  <List
    label="Audit log"
    query={entries}
    columns={[
      { heading: 'Action', cell: actionCell },
      { heading: 'Target', from: 'sm', phone: 'bare', class: 'fill', text: ({ target }) => target },
      {
        heading: 'Actor',
        from: 'sm',
        class: 'text-muted max-w-60 truncate',
        text: (entry) => entry.actor.label,
      },
      { heading: 'Time', from: 'sm', phone: 'bare', time: (entry) => entry.at, format: 'second' },
    ]}
    lines={10}
    paging="cursor"
    empty={{
      icon: History,
      title: 'No changes match',
      description: "The actor must be a whole email address or a server key's whole name.",
    }}
  >
    {#snippet filters()}
      <Search name="actor" label="Actor's email or key name" />
      <Filter
        name="action"
        label="Subject"
        any="All changes"
        options={Object.entries(NOUNS).map(([value, label]) => ({ value, label }))}
      />
      <Filter
        name="bulk"
        label="Bulk changes"
        any="Bulk changes as one"
        options={[{ value: 'rows', label: 'Bulk changes by row' }]}
      />
      <RangePicker anyTime />
    {/snippet}
  </List>
</Page>
