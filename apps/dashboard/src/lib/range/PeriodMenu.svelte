<script lang="ts">
import Calendar from '@lucide/svelte/icons/calendar'
import ChevronDown from '@lucide/svelte/icons/chevron-down'
import { Menu, type MenuItem } from '../kit/index.ts'

let { title, groups }: { title: string; groups: MenuItem[][] } = $props()
</script>

<Menu
  label="Time range: {title}"
  {groups}
  align="end"
  class="control hover:bg-wash flex w-auto items-center gap-2 whitespace-nowrap"
>
  <Calendar size={14} class="text-muted shrink-0" />
  <span class="grow truncate text-left">{title}</span>
  <ChevronDown size={14} class="text-muted shrink-0" />
</Menu>
