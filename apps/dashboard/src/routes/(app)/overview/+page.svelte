<script lang="ts">
import AttentionCard from '$lib/attention/AttentionCard.svelte'
import { countOf, getAttention } from '$lib/attention/attention.ts'
import { formatCount } from '$lib/format/numbers.ts'
import { Badge, List, Page } from '$lib/kit/index.ts'
import { environmentPath } from '$lib/shell/environment.ts'
import { type Environment, session } from '$lib/shell/session.svelte.ts'
import { Query } from '$lib/state/query.svelte.ts'

const attention = getAttention()

// The session has the environments already, but their counts move with traffic.
new Query(() => session.load(), { every: () => 30_000 })
</script>

{#snippet nameCell({ project_env }: Environment)}
  <a class="row-link" href={environmentPath(project_env)}>{project_env}</a>
{/snippet}
{#snippet stateCell({ project_env }: Environment)}
  {@const count = countOf(attention.data?.filter((item) => item.project_env === project_env) ?? [])}
  {#if count > 0}
    <Badge tone="bad">{formatCount(count)} open</Badge>
  {:else if attention.data}
    <Badge tone="good">Clear</Badge>
  {/if}
{/snippet}

<Page title="Team overview" description="Every environment of {session.account?.team?.name}.">
  <AttentionCard />
  <List
    label="Environments"
    title="Environments"
    rows={session.environments}
    columns={[
      { heading: 'Environment', class: 'fill', cell: nameCell },
      { heading: 'Clients', from: 'sm', class: 'min-w-20', count: ({ clients }) => clients.count },
      { heading: 'Keys', from: 'sm', class: 'min-w-20', count: ({ keys }) => keys.count },
      { heading: 'Attention', cell: stateCell },
    ]}
    empty={{ title: 'This team has no environment yet.' }}
  />
</Page>
