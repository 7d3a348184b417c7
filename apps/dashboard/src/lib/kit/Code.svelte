<script lang="ts">
import Copy from './Copy.svelte'

interface Props {
  label: string
  code: string
  /** Breaks lines anywhere, as suits a key. Otherwise long lines scroll. */
  wrap?: boolean
}

let { label, code, wrap }: Props = $props()

// A region that scrolls must be reachable by keyboard.
const scrolling = $derived(wrap ? {} : { tabindex: 0 })
</script>

<figure class="bg-canvas relative min-w-0 rounded-md border" aria-label={label}>
  <div class="flex items-center justify-between border-b py-0.5 pr-1 pl-3">
    <span class="text-muted text-xs font-medium">{label}</span>
    <Copy text={code} {label} />
  </div>
  <pre
    {...scrolling}
    class={[
      'max-h-96 overflow-auto px-3 py-2.5 leading-5',
      wrap && 'max-h-none break-all whitespace-pre-wrap',
    ]}
  >{code}</pre>
</figure>
