<script lang="ts">
import Ellipsis from '@lucide/svelte/icons/ellipsis'
import Menu from './Menu.svelte'
import type { MenuItem } from './types.ts'

interface Props {
  /** What the row is called. */
  name: string
  /** `false` stands for an item that does not apply. With none left there is no menu. */
  items: (MenuItem | false)[]
}

let { name, items }: Props = $props()

const offered = $derived(items.filter((item) => item !== false))
</script>

{#if offered.length > 0}
  <Menu
    label="Actions for {name}"
    groups={[offered.filter((item) => !item.danger), offered.filter((item) => item.danger)]}
    align="end"
    class="text-muted hover:bg-wash hover:text-ink ml-auto flex size-7 items-center justify-center rounded-md"
  >
    <Ellipsis size={16} />
  </Menu>
{/if}
