<script lang="ts">
import KeyRound from '@lucide/svelte/icons/key-round'
import Plus from '@lucide/svelte/icons/plus'
import { formatCount } from '$lib/format/numbers.ts'
import Button from '$lib/kit/Button.svelte'
import Card from '$lib/kit/Card.svelte'
import Empty from '$lib/kit/Empty.svelte'
import Loaded from '$lib/kit/Loaded.svelte'
import { dialogs } from '$lib/state/dialogs.svelte.ts'
import { Query } from '$lib/state/query.svelte.ts'
import { api, REFRESH } from '../api.ts'
import type { Me } from '../visit.svelte.ts'
import CreateDialog from './CreateDialog.svelte'
import KeyRow from './KeyRow.svelte'

const PER_PAGE = 10

let { me }: { me: Me } = $props()

let page = $state(1)
const keys = new Query(() => api.listKeys.query({ page, limit: PER_PAGE }), REFRESH)

// The notice about a suspended account has said it already.
const barrier = $derived(me.manageKeys && me.client.status === 'active' && keys.data?.cannotCreate)

function create(): void {
  dialogs.open(CreateDialog, { allowed: me.scopes, oncreated: () => (page = 1) })
}
</script>

{#snippet turn(label: string, to: number, pages: number)}
  {@const isEnd = to < 1 || to > pages}
  <!-- Not `disabled`, which would drop the keyboard's focus on the last page. -->
  <Button aria-disabled={isEnd} class="aria-disabled:opacity-50" onclick={() => (page = isEnd ? page : to)}
    >{label}</Button
  >
{/snippet}

<Card title="API keys" description={barrier || undefined} flush>
  {#snippet actions()}
    {#if me.manageKeys}
      <Button variant="primary" icon={Plus} disabled={keys.data?.cannotCreate !== null} onclick={create}
        >Create key</Button
      >
    {/if}
  {/snippet}
  <Loaded query={keys} lines={3} quiet>
    {#snippet children({ data, pagination, cannotCreate })}
      {#if pagination.total === 0}
        <Empty
          icon={KeyRound}
          title="You have no keys yet"
          description={cannotCreate
            ? `Ask ${me.branding.name} for one.`
            : 'Create one to start calling the API.'}
        />
      {:else}
        <ul aria-label="Keys" class="divide-y">
          {#each data as key (key.id)}
            <KeyRow {key} {me} />
          {/each}
        </ul>
      {/if}
      {#if pagination.pages > 1}
        <nav aria-label="Pages of keys" class="flex items-center gap-2 border-t px-4 py-2">
          <p role="status" class="text-muted grow">
            Page {formatCount(pagination.page)} of {formatCount(pagination.pages)}
          </p>
          {@render turn('Previous', page - 1, pagination.pages)}
          {@render turn('Next', page + 1, pagination.pages)}
        </nav>
      {/if}
    {/snippet}
  </Loaded>
</Card>
