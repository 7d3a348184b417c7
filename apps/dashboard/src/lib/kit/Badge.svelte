<script lang="ts">
import type { Snippet } from 'svelte'
import type { Tone } from './types.ts'

const TONES: Record<Tone, string> = {
  neutral: 'bg-wash text-muted',
  accent: 'bg-accent-wash text-accent',
  good: 'bg-good-wash text-good',
  warn: 'bg-warn-wash text-warn',
  bad: 'bg-bad-wash text-bad',
}

let { tone = 'neutral', children }: { tone?: Tone; children: Snippet } = $props()
</script>

<span
  class={['inline-block shrink-0 rounded px-1.5 py-0.5 text-xs font-medium whitespace-nowrap', TONES[tone]]}
>
  {@render children()}
</span>
