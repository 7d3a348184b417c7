<script lang="ts">
import { capitalize } from '../format/words.ts'
import { Badge } from '../kit/index.ts'
import type { Group, Result } from './results.ts'

interface Props {
  id: string
  groups: Group[]
  active: Result | undefined
  idOf(result: Result): string
  point(result: Result): void
}

let { id, groups, active, idOf, point }: Props = $props()
</script>

<div {id} role="listbox" aria-label="Results" class="p-2">
  {#each groups as { label, results } (label)}
    <!-- biome-ignore lint/a11y/useSemanticElements: a listbox may hold no fieldset -->
    <div role="group" aria-label={label} class="not-first:mt-2">
      <p aria-hidden="true" class="text-muted px-2.5 py-1 text-xs">{label}</p>
      {#each results as result (result)}
        <button
          type="button"
          role="option"
          tabindex="-1"
          id={idOf(result)}
          aria-selected={result === active}
          class="aria-selected:bg-accent-wash flex min-h-9 w-full scroll-my-10 items-center gap-2.5 rounded-md px-2.5 py-1.5 text-left forced-colors:aria-selected:outline"
          onpointermove={() => point(result)}
          onclick={result.choose}
        >
          <result.icon size={15} class="text-muted shrink-0" />
          <span class="flex min-w-0 grow gap-x-2 max-sm:flex-col sm:items-baseline">
            <span class="max-w-full shrink-0 truncate font-medium">{result.label}</span>
            <span class="text-muted truncate text-xs">{result.detail}</span>
          </span>
          {#if result.status && result.status.label !== 'active'}
            <Badge tone={result.status.tone}>{capitalize(result.status.label)}</Badge>
          {/if}
          <span class="text-muted max-w-1/3 shrink-0 text-right text-xs wrap-anywhere"
            >{result.projectEnv}</span
          >
        </button>
      {/each}
    </div>
  {/each}
</div>
