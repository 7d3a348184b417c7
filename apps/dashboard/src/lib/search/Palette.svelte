<script lang="ts">
import SearchIcon from '@lucide/svelte/icons/search'
import X from '@lucide/svelte/icons/x'
import { Dialog } from 'bits-ui'
import { beforeNavigate } from '$app/navigation'
import { api } from '../api.ts'
import { Button, dialogs, Empty, Loaded, Query } from '../kit/index.ts'
import { currentEnvironment } from '../shell/environment.ts'
import Diagnosis from './Diagnosis.svelte'
import ResultList from './ResultList.svelte'
import { type Answer, groupsOf, type Result } from './results.ts'

const TYPING_PAUSE_MS = 120

const id = $props.id()
const projectEnv = currentEnvironment()?.project_env

let typed = $state('')
let asked = $state('')
/** Enter came before the answer did. */
let isChoosing = $state(false)

$effect(() => {
  const text = typed.trim()
  const timer = setTimeout(() => (asked = text), TYPING_PAUSE_MS)
  return () => clearTimeout(timer)
})

const answer = new Query(async (): Promise<Answer | null> => {
  const text = asked
  return text ? { ...(await api.search.find.mutate({ text, projectEnv })), text } : null
})

const isCurrent = $derived(answer.data !== undefined && (answer.data?.text ?? '') === typed.trim())
const groups = $derived(answer.data === undefined ? [] : groupsOf(answer.data, projectEnv))
const results = $derived(groups.flatMap((group) => group.results))
let active = $derived<Result | undefined>(results[0])

const idOf = (result: Result): string => `${id}-${results.indexOf(result)}`

const announcement = $derived.by(() => {
  if (!answer.data) return ''
  const { diagnoses } = answer.data
  if (diagnoses.length > 0) return diagnoses.map(({ explanation }) => explanation).join(' ')
  return results.length === 1 ? '1 result' : `${results.length} results`
})

$effect(() => {
  if (!isChoosing || !isCurrent) return
  isChoosing = false
  active?.choose()
})

// The diagnosis links to pages, and one of them may be the page that is open.
beforeNavigate(({ type }) => {
  if (type === 'link') dialogs.close()
})

function onkeydown(event: KeyboardEvent): void {
  if (event.isComposing) return
  if (event.key === 'Enter') isChoosing = true
  else if (active && (event.key === 'ArrowDown' || event.key === 'ArrowUp')) {
    active = results.at((results.indexOf(active) + (event.key === 'ArrowDown' ? 1 : -1)) % results.length)
    if (active) document.getElementById(idOf(active))?.scrollIntoView({ block: 'nearest' })
  } else return
  event.preventDefault()
}

function restoreFocus(event: Event): void {
  event.preventDefault()
  setTimeout(() => dialogs.restoreFocus())
}
</script>

<Dialog.Root bind:open={() => true, () => dialogs.close()}>
  <Dialog.Portal>
    <Dialog.Overlay class="bg-scrim fixed inset-0 z-40" />
    <Dialog.Content
      preventScroll={false}
      onCloseAutoFocus={restoreFocus}
      class="bg-raised fixed inset-x-3 top-3 z-40 mx-auto flex max-h-[88dvh] max-w-2xl flex-col overflow-hidden rounded-xl border shadow-xl outline-none sm:top-[8dvh] sm:max-h-[80dvh]"
    >
      <Dialog.Title level={2} class="sr-only">Search</Dialog.Title>
      <div class="has-[input:focus]:border-accent flex shrink-0 items-center gap-2.5 border-b pr-12 pl-4.5">
        <SearchIcon size={15} class="text-muted shrink-0" />
        <input
          role="combobox"
          aria-label="Client, tenant or key"
          aria-autocomplete="list"
          aria-expanded={results.length > 0}
          aria-controls={results.length > 0 ? id : undefined}
          aria-activedescendant={active && idOf(active)}
          placeholder="Find a client or key, or paste a key"
          autocomplete="off"
          autocapitalize="off"
          autocorrect="off"
          spellcheck="false"
          enterkeyhint="go"
          class="placeholder:text-muted h-12 min-w-0 grow text-base outline-none"
          bind:value={typed}
          oninput={() => (isChoosing = false)}
          {onkeydown}
        >
      </div>
      <div class="min-h-24 overflow-y-auto" aria-busy={!isCurrent && !answer.failure}>
        <Loaded query={answer} lines={2}>
          {#snippet children(found)}
            {#if results.length > 0}
              <ResultList {id} {groups} {active} {idOf} point={(result) => (active = result)} />
            {:else}
              {#each found?.diagnoses ?? [] as diagnosis (diagnosis)}
                <div class="p-4 not-first:border-t"><Diagnosis {diagnosis} /></div>
              {:else}
                <Empty title="No client or key matches, in any environment." />
              {/each}
            {/if}
          {/snippet}
        </Loaded>
      </div>
      <p role="status" class="sr-only">{announcement}</p>
      <Button
        variant="ghost"
        icon={X}
        aria-label="Close"
        class="absolute top-2.5 right-2.5"
        onclick={() => dialogs.close()}
      />
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>
