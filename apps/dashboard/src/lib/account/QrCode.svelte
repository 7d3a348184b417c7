<script lang="ts">
import { encode } from 'uqr'

/** Whole pixels, so that all squares are the same size. */
const SQUARE_PX = 4

let { text, label }: { text: string; label: string } = $props()

const qr = $derived(encode(text, { ecc: 'M', border: 4 }))
const squares = $derived(
  qr.data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join(''),
)
</script>

<!-- Black on white in both themes: not every scanner reads it inverted. -->
<svg
  role="img"
  aria-label={label}
  viewBox="0 0 {qr.size} {qr.size}"
  shape-rendering="crispEdges"
  width={qr.size * SQUARE_PX}
  class="box-content max-w-full self-center rounded-md border"
>
  <rect width="100%" height="100%" fill="#fff" />
  <path d={squares} fill="#000" />
</svg>
