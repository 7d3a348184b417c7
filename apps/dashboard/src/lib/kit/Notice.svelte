<script lang="ts">
import CircleAlert from '@lucide/svelte/icons/circle-alert'
import CircleCheck from '@lucide/svelte/icons/circle-check'
import Info from '@lucide/svelte/icons/info'
import TriangleAlert from '@lucide/svelte/icons/triangle-alert'
import type { Snippet } from 'svelte'

const TONES = {
  accent: { glyph: Info, classes: 'bg-accent-wash text-accent' },
  good: { glyph: CircleCheck, classes: 'bg-good-wash text-good' },
  warn: { glyph: TriangleAlert, classes: 'bg-warn-wash text-warn' },
  bad: { glyph: CircleAlert, classes: 'bg-bad-wash text-bad' },
}

let { tone = 'accent', children }: { tone?: keyof typeof TONES; children: Snippet } = $props()

const look = $derived(TONES[tone])
</script>

<div role={tone === 'bad' ? 'alert' : 'note'} class={['flex gap-2 rounded-md px-3 py-2', look.classes]}>
  <look.glyph size={15} class="mt-0.5 shrink-0" />
  <div class="min-w-0 wrap-anywhere">{@render children()}</div>
</div>
