<script lang="ts">
import { Button } from '../kit/index.ts'
import { keyActions } from './actions.ts'
import type { Key } from './key.ts'

/** Those of a key's menu that cannot wait. */
const URGENT = ['Enable', 'Rotate', 'Revoke']

let { key }: { key: Key } = $props()

const actions = $derived(
  keyActions(key).flatMap((item) => (item && URGENT.includes(item.label) ? [item] : [])),
)
</script>

<div class="flex gap-2 empty:hidden">
  {#each actions as { label, danger, run } (label)}
    <Button class={[danger && 'text-bad']} onclick={run}>{label}</Button>
  {/each}
</div>
