<script lang="ts">
import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down'
import { Menu, type MenuItem } from '../kit/index.ts'

interface Props {
  label: string
  title: string
  subtitle: string
  groups: MenuItem[][]
  boxed?: boolean
}

let { label, title, subtitle, groups, boxed }: Props = $props()
</script>

<Menu
  label="{label}: {title}, {subtitle}"
  {groups}
  class="hover:bg-wash flex w-full shrink-0 items-center gap-2 rounded-md px-2 py-1.5 text-left {boxed
    ? 'bg-canvas border'
    : ''}"
>
  <span class="min-w-0 grow">
    <span class="block truncate font-medium">{title}</span>
    <span class="text-muted block truncate text-xs">{subtitle}</span>
  </span>
  <ChevronsUpDown size={14} class="text-muted shrink-0" />
</Menu>
