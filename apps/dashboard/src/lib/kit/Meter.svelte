<script lang="ts">
let { label, value, max }: { label: string; value: number; max: number } = $props()

const NEARLY_SPENT = 0.8

// A limit of 0 admits nothing, so it is always spent.
const share = $derived(max === 0 ? 1 : Math.min(value / max, 1))
const colour = $derived(
  share === 1 ? 'bg-plot-red' : share >= NEARLY_SPENT ? 'bg-plot-amber' : 'bg-plot-brand',
)
</script>

<meter class="sr-only" aria-label={label} value={share}></meter>
<div class="bg-wash h-1.5 w-full overflow-hidden rounded-full">
  <div class={['h-full rounded-full', colour]} style:width="{share * 100}%"></div>
</div>
