<script lang="ts" generics="Row">
import { formatCount } from '../../format/numbers.ts'
import Badge from '../Badge.svelte'
import Time from '../Time.svelte'
import type { Column } from './types.ts'

let { column, row }: { column: Column<Row>; row: Row } = $props()
</script>

{#if column.cell}
  {@render column.cell(row)}
{:else if column.badge}
  {@const badge = column.badge(row)}
  <Badge tone={badge.tone}>{badge.label}</Badge>
{:else if column.time}
  <Time at={column.time(row)} format={column.format} />
{:else}
  {column.count ? formatCount(column.count(row)) : column.text?.(row)}
{/if}
