<script lang="ts" generics="Data">
import CircleAlert from '@lucide/svelte/icons/circle-alert'
import type { Snippet } from 'svelte'
import type { Query } from '../state/query.svelte.ts'
import Button from './Button.svelte'
import Empty from './Empty.svelte'
import Notice from './Notice.svelte'

interface Props {
  query: Query<Data>
  /** The height of the placeholder. */
  lines?: number
  /** The page tells of an outage itself, once for all its cards. */
  quiet?: boolean
  children: Snippet<[Data]>
}

let { query, lines = 5, quiet, children }: Props = $props()
</script>

{#if query.data !== undefined}
  {#if query.failure && !(quiet && query.failure.isOutage)}
    <div class="p-2"><Notice tone="warn">This may be out of date. {query.failure.message}</Notice></div>
  {/if}
  <div class={['transition-opacity', query.stale && 'opacity-60 delay-300']} aria-busy={query.stale}>
    {@render children(query.data)}
  </div>
{:else if query.failure}
  <div role="alert">
    <Empty
      icon={CircleAlert}
      title="This could not be loaded"
      description={query.failure.message + (query.failure.isOutage ? ' This page keeps trying.' : '')}
    >
      <Button onclick={() => query.reload()}>Try again</Button>
    </Empty>
  </div>
{:else}
  <div
    role="progressbar"
    aria-label="Loading"
    aria-busy="true"
    class="flex flex-col gap-5 p-4 motion-safe:animate-pulse"
  >
    {#each { length: lines } as _}
      <div class="bg-wash h-4 rounded even:w-4/5"></div>
    {/each}
  </div>
{/if}
