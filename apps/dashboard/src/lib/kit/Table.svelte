<script lang="ts" generics="Row">
import type { Snippet } from 'svelte'
import type { Column } from './types.ts'

interface Props {
  label: string
  /** An empty heading is the column of row menus. */
  columns: Column[]
  rows: Row[]
  key(row: Row): string
  /** The row's <td> elements. */
  cells: Snippet<[Row]>
  empty?: Snippet
}

let { label, columns, rows, key, cells, empty }: Props = $props()
</script>

{#if rows.length === 0}
  {@render empty?.()}
{:else}
  <div class="relative overflow-x-auto">
    <table class="data-table" aria-label={label}>
      <thead>
        <tr>
          {#each columns as column}
            {@const [heading, kind] = typeof column === 'string' ? [column] : column}
            <th scope="col" class={kind}>
              <span class={[!heading && 'sr-only']}>{heading || 'Actions'}</span>
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as row (key(row))}
          <tr class="relative">
            {@render cells(row)}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}
