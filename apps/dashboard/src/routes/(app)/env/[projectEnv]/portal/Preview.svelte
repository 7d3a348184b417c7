<script lang="ts">
import ArrowLeft from '@lucide/svelte/icons/arrow-left'
import BookOpen from '@lucide/svelte/icons/book-open'
import { Meter } from '$lib/kit/index.ts'
import Brand from '$lib/portal/Brand.svelte'
import { NEUTRALS, paletteOf, setColours, type Theme } from '$lib/portal/palette.ts'

interface Props {
  theme: Theme
  name: string
  logo: string | null
  colour: string
  hasDocs: boolean
}

let { theme, name, logo, colour, hasDocs }: Props = $props()

const paint = (element: HTMLElement): void =>
  setColours(element, { ...NEUTRALS[theme], ...paletteOf(colour, theme) })
</script>

<figure
  aria-label="The {theme} theme"
  class="bg-canvas text-ink overflow-hidden rounded-lg border"
  {@attach paint}
>
  <div
    class="bg-surface border-t-brand flex h-13 items-center justify-between gap-3 border-t-3 border-b px-4"
  >
    <Brand {name} {logo} {theme} />
    {#if hasDocs}
      <span class="text-muted flex items-center gap-1.5 font-medium"><BookOpen size={15} />Docs</span>
    {/if}
  </div>
  <div class="flex flex-col gap-3 p-4">
    <div class="flex items-center justify-between gap-3">
      <span class="text-accent flex items-center gap-1 font-medium"
        ><ArrowLeft size={14} />Back to example.com</span
      >
      <span class="bg-brand text-on-brand rounded-md px-3 py-1.5 font-medium whitespace-nowrap"
        >Create key</span
      >
    </div>
    <div class="bg-surface relative flex flex-col gap-1.5 rounded-lg border p-3">
      <p class="flex justify-between font-medium">
        Per month <span class="text-muted font-normal">620 of 1000</span>
      </p>
      <Meter label="A sample limit" value={620} max={1000} />
    </div>
  </div>
</figure>
