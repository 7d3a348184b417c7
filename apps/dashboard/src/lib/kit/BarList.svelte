<script lang="ts">
import { formatCount } from '../format/numbers.ts'
import Empty from './Empty.svelte'

interface Props {
  items: { label: string; value: number; note?: string; href: string }[]
  empty: string
  mono?: boolean
  tone?: 'accent' | 'warn'
}

let { items, empty, mono, tone = 'accent' }: Props = $props()

const largest = $derived(Math.max(1, ...items.map((item) => item.value)))
</script>

{#if items.length === 0}
  <Empty title={empty} />
{:else}
  <ol class="flex flex-col gap-1">
    {#each items as item}
      <li>
        <a href={item.href} class="group flex h-7 items-center gap-3 rounded">
          <span class="relative flex h-full min-w-0 grow items-center">
            <span
              class={[
                'absolute inset-y-0 min-w-1 rounded',
                tone === 'warn' ? 'bg-warn-wash' : 'bg-accent-wash',
              ]}
              style:width="{(item.value / largest) * 100}%"
            ></span>
            <span class={['relative truncate px-2 group-hover:underline', mono && 'font-mono text-xs']}
              >{item.label}</span
            >
          </span>
          <span class="text-muted min-w-12 shrink-0 text-right tabular-nums">{formatCount(item.value)}</span>
          {#if item.note}
            <span class="text-muted min-w-18 shrink-0 text-right text-xs tabular-nums">{item.note}</span>
          {/if}
        </a>
      </li>
    {/each}
  </ol>
{/if}
