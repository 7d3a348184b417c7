<script lang="ts">
import Copy from './Copy.svelte'

interface Props {
  label: string
  code: string
  /** Breaks anywhere, as suits a key. Other code breaks between words where it can. */
  wrap?: boolean
}

let { label, code, wrap }: Props = $props()
</script>

<figure class="bg-canvas relative min-w-0 rounded-md border" aria-label={label}>
  <div class="flex items-center justify-between border-b py-0.5 pr-1 pl-3">
    <span class="text-muted text-xs font-medium">{label}</span>
    <Copy text={code} {label} />
  </div>
  <pre
    class={['px-3 py-2.5 leading-5 whitespace-pre-wrap', wrap ? 'break-all' : 'wrap-anywhere']}
  >{code}</pre>
</figure>
