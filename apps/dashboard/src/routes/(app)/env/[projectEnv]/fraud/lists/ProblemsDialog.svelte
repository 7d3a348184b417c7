<script lang="ts">
import { plural } from '$lib/format/numbers.ts'
import { Button, Dialog, dialogs } from '$lib/kit/index.ts'
import type { ImportResult } from './upload.ts'

let { result }: { result: ImportResult } = $props()
</script>

<Dialog
  title="Imported {plural(result.list.entries, 'line')}, skipped {result.skipped.toLocaleString()}"
  description="The rest of the list is in use. To add these, correct them and import the file again."
>
  <ul class="flex flex-col gap-1.5 wrap-anywhere">
    {#each result.problems as { line, message } (line)}
      <li>{message}</li>
    {/each}
    {#if result.skipped > result.problems.length}
      <li class="text-muted">And {plural(result.skipped - result.problems.length, 'more line')}.</li>
    {/if}
  </ul>
  <div class="mt-4 flex justify-end">
    <Button variant="primary" onclick={() => dialogs.close()}>Done</Button>
  </div>
</Dialog>
