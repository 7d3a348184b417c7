<script lang="ts">
import { getSubmission } from '$lib/state/submission.svelte.ts'

let { files = $bindable(), onchange }: { files: FileList | undefined; onchange(): void } = $props()

const id = $props.id()
const submission = getSubmission()
submission.fields.add('file')
// The platform's messages about a file go on from its name: "has no keys", "line 3 is not valid JSON".
const error = $derived(
  submission.errorAt('file')?.replace(/^(Is|Has|Did) /, (verb) => `The file ${verb.toLowerCase()}`),
)
</script>

<div class="flex min-w-0 flex-col gap-1">
  <label for={id} class="font-medium">File</label>
  <input
    {id}
    type="file"
    class="text-muted border-edge file:border-edge file:bg-surface file:text-ink hover:file:bg-wash aria-invalid:border-bad w-full rounded-md border border-dashed p-3 file:mr-3 file:h-8 file:rounded-md file:border file:px-3 file:font-medium"
    aria-invalid={error !== undefined}
    aria-describedby="{id}-note"
    bind:files
    {onchange}
  >
  <p id="{id}-note" class={['text-xs wrap-anywhere', error ? 'text-bad' : 'text-muted']}>
    {error ??
      'CSV or JSON, up to 64 MiB: an export of a product below, or with the columns key or hash, owner, and optionally expires_at, status, name, scopes and template.'}
  </p>
</div>
