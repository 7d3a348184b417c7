<script lang="ts">
import { parseMethodPath } from '@apikee/protocol/method-path'

/** `path` is the path as called, where it is known; otherwise the route's template is shown. */
let { methodPath, path }: { methodPath: string; path?: string } = $props()

const route = $derived(parseMethodPath(methodPath))
</script>

<code class="font-normal"
  ><span class="text-muted mr-1 inline-block sm:min-w-12">{route?.method}</span> {path ?? route?.path}</code
>
