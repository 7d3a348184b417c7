<script lang="ts">
import { fadesInto, type Theme } from './palette.ts'

let { name, logo, theme }: { name: string; logo: string | null; theme: Theme } = $props()

const SAMPLE = 48

let loaded = $state.raw<{ logo: string; pixels?: Uint8ClampedArray }>()
let broken = $state<string | null>(null)

// A black logo gets a white plate in the dark theme, and a white one a dark plate in the light theme.
const needsPlate = $derived(loaded?.logo === logo && loaded.pixels && fadesInto(loaded.pixels, theme))
const initial = $derived(/[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase())

function sample(image: HTMLImageElement): void {
  const context = document.createElement('canvas').getContext('2d')
  context?.drawImage(image, 0, 0, SAMPLE, SAMPLE)
  loaded = { logo: image.src, pixels: context?.getImageData(0, 0, SAMPLE, SAMPLE).data }
}
</script>

<div class="flex min-w-0 items-center gap-2.5">
  {#if logo && logo !== broken}
    <img
      src={logo}
      alt=""
      class={['h-8 max-w-24 shrink-0 rounded-md object-contain sm:max-w-40', needsPlate && 'bg-ink p-1']}
      onload={(event) => sample(event.currentTarget as HTMLImageElement)}
      onerror={() => (broken = logo)}
    >
  {:else if initial}
    <span
      aria-hidden="true"
      class="bg-brand text-on-brand flex size-8 shrink-0 items-center justify-center rounded-lg text-base font-semibold"
      >{initial}</span
    >
  {/if}
  <span class="truncate text-base font-semibold tracking-tight">{name}</span>
</div>
