<script lang="ts">
import { readList } from '$lib/format/input.ts'
import Field from '$lib/kit/Field.svelte'
import FormDialog from '$lib/kit/FormDialog.svelte'
import { FieldError } from '$lib/state/failure.ts'
import { api } from '../api.ts'
import { readName, showNewKey } from './key.ts'

let { allowed, oncreated }: { allowed: string[]; oncreated(): void } = $props()

let name = $state('')
let typed = $state('')
// svelte-ignore state_referenced_locally
let ticked = $state([...allowed])

const isAny = $derived(allowed.includes('*'))

function readScopes(): string[] {
  if (isAny) return typed.trim() === '' ? ['*'] : readList(typed)
  if (ticked.length === 0 && allowed.length > 0) throw new FieldError('scopes', 'Choose at least one scope.')
  return ticked
}

async function submit(): Promise<void> {
  const { rawKey } = await api.createKey.mutate({ name: readName(name), scopes: readScopes() })
  oncreated()
  showNewKey(rawKey)
}
</script>

<FormDialog title="Create a key" action="Create key" {submit}>
  <Field name="name" label="Name" hint="Where you will use it, such as Production or CI." bind:value={name} />
  {#if isAny}
    <Field
      name="scopes"
      label="Scopes"
      optional
      mono
      hint="Leave it empty for full access, or list scopes from the API's docs. They cannot be changed later."
      bind:value={typed}
    />
  {:else if allowed.length > 1}
    <fieldset class="min-w-0">
      <legend class="mb-1 font-medium">Scopes</legend>
      <div class="max-h-56 divide-y overflow-y-auto rounded-md border">
        {#each allowed as scope (scope)}
          <label class="flex cursor-pointer items-center gap-2.5 px-3 py-2">
            <input type="checkbox" class="accent-brand size-4 shrink-0" value={scope} bind:group={ticked}>
            <code class="wrap-anywhere">{scope}</code>
          </label>
        {/each}
      </div>
      <p class="text-muted mt-1 text-xs">What the key may do. They cannot be changed later.</p>
    </fieldset>
  {:else if allowed.length === 1}
    <p class="text-muted wrap-anywhere">It will have the scope <code class="text-ink">{allowed[0]}</code>.</p>
  {/if}
</FormDialog>
