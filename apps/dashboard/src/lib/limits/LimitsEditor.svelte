<script lang="ts">
import Plus from '@lucide/svelte/icons/plus'
import { tick } from 'svelte'
import { Button } from '../kit/index.ts'
import type { LimitsDraft, Row } from './draft.svelte.ts'
import LimitRow from './LimitRow.svelte'
import { describeLimit, traitsOf } from './limits.ts'

let { draft, hint }: { draft: LimitsDraft; hint: string } = $props()

let editor: HTMLElement

/** The button that was pressed may be gone, so the focus moves to the new row, or else to "Add limit". */
async function focus(row?: Row): Promise<void> {
  await tick()
  const input = editor.querySelector<HTMLInputElement>(row ? `input[name^="${row.at}"]` : '[data-add]')
  input?.focus()
  if (row) input?.select()
}

function remove(row: Row): void {
  draft.remove(row)
  void focus()
}
</script>

<fieldset class="min-w-0" bind:this={editor}>
  <legend class="mb-1 font-medium">Limits</legend>
  <div class="divide-y rounded-md border">
    {#each draft.inherited as item (item.name)}
      <fieldset aria-label="{item.name} limit" class="flex min-w-0 flex-wrap items-center gap-2 px-3 py-2">
        <div class="min-w-0 grow basis-40 wrap-anywhere">
          <p class="font-medium">{describeLimit(item)}</p>
          <p class="text-muted text-xs">{['From the template', ...traitsOf(item)].join(' · ')}</p>
        </div>
        <div class="flex gap-2">
          <Button onclick={() => focus(draft.override(item))}>Override</Button>
          <Button onclick={() => focus(draft.lift(item))}>Lift</Button>
        </div>
      </fieldset>
    {/each}
    {#each draft.rows as row (row.at)}
      <LimitRow
        at={row.at}
        bind:typed={row.typed}
        replaces={draft.replacedBy(row)}
        remove={() => remove(row)}
      />
    {/each}
    <div class="flex items-center gap-3 px-3 py-2">
      <Button icon={Plus} data-add onclick={() => focus(draft.add())}>Add limit</Button>
      <p class="text-muted text-xs">{hint}</p>
    </div>
  </div>
</fieldset>
