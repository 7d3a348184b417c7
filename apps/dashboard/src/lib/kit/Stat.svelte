<script lang="ts">
let { label, value, note }: { label: string; value: string; note?: string } = $props()
</script>

<!-- One figure of a <dl>. -->
<div class="bg-surface min-w-0 rounded-lg border px-4 py-3">
  <dt class="text-muted">{label}</dt>
  <dd class="mt-0.5 text-2xl font-semibold tracking-tight">{value}</dd>
  {#if note}
    <dd class="text-muted text-xs">{note}</dd>
  {/if}
</div>
