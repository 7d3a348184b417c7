<script lang="ts">
import { dialogs } from '../state/dialogs.svelte.ts'
import { Query } from '../state/query.svelte.ts'
import { screening } from '../state/screening.ts'
import Dialog from './Dialog.svelte'
import Empty from './Empty.svelte'
import Loaded from './Loaded.svelte'
import type { Option } from './types.ts'

interface Props {
  title: string
  /** The best matches, for a list that may be too long for a select. */
  find(search: string | undefined): Promise<Option[]>
  pick(option: Option): unknown
}

let { title, find, pick }: Props = $props()

let search = $state('')
const opened = dialogs.current
const matches = new Query(async () => {
  const text = search.trim()
  const isTaken = await screening.divert?.(text, () => dialogs.current === opened && search.trim() === text)
  return isTaken ? [] : find(text || undefined)
})

function choose(option: Option): void {
  pick(option)
  if (dialogs.current === opened) dialogs.close()
}

function chooseFirst(event: SubmitEvent): void {
  event.preventDefault()
  const first = matches.data?.[0]
  if (first && !matches.stale) choose(first)
}
</script>

<Dialog {title}>
  <form onsubmit={chooseFirst}>
    <input
      type="search"
      spellcheck="false"
      class="control"
      aria-label="Search"
      placeholder="Search"
      bind:value={search}
    >
  </form>
  <div class="mt-2 min-h-40">
    <Loaded query={matches} lines={4}>
      {#snippet children(options)}
        {#each options as option (option.value)}
          <button
            type="button"
            class="hover:bg-wash block min-h-8 w-full rounded-md px-2.5 py-1.5 text-left wrap-anywhere"
            onclick={() => choose(option)}
          >
            {option.label}
          </button>
        {:else}
          <Empty title={search ? 'Nothing matches.' : 'There is none yet.'} />
        {/each}
      {/snippet}
    </Loaded>
  </div>
</Dialog>
