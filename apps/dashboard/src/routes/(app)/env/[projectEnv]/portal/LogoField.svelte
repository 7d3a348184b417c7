<script lang="ts">
import { Button } from '$lib/kit/index.ts'
import { toFailure } from '$lib/state/failure.ts'
import { getSubmission } from '$lib/state/submission.svelte.ts'
import { toLogo } from './logo.ts'

let { logo = $bindable() }: { logo: string | null } = $props()

const id = $props.id()
const submission = getSubmission()
submission.fields.add('logo')

let input = $state<HTMLInputElement>()
let unreadable = $state<string>()
let reading = Promise.resolve()
const error = $derived(unreadable ?? submission.errorAt('logo'))

/** Resolves once the file that was chosen last has been read. */
export const ready = (): Promise<void> => reading

function choose({ currentTarget }: { currentTarget: HTMLInputElement }): void {
  const file = currentTarget.files?.[0]
  // So that choosing the same file again, once it is mended, counts as a change.
  currentTarget.value = ''
  if (!file) return
  reading = reading.then(async () => {
    try {
      logo = await toLogo(file)
      unreadable = undefined
    } catch (thrown) {
      unreadable = toFailure(thrown).message
    }
  })
}

function remove(): void {
  logo = null
  unreadable = undefined
  input?.focus()
}
</script>

<div class="flex min-w-0 flex-col gap-1">
  <p class="font-medium">Logo</p>
  <div class="flex gap-2">
    <label
      class="border-edge bg-surface hover:bg-wash outline-accent relative flex h-8 cursor-pointer items-center rounded-md border px-3 font-medium shadow-xs has-focus-visible:outline-2"
    >
      {logo ? 'Replace logo' : 'Upload logo'}
      <input
        type="file"
        accept="image/*"
        class="sr-only"
        aria-invalid={error !== undefined}
        aria-describedby={id}
        onchange={choose}
        bind:this={input}
      >
    </label>
    {#if logo}
      <Button variant="ghost" onclick={remove}>Remove</Button>
    {/if}
  </div>
  <p {id} aria-live="polite" class={['text-xs wrap-anywhere', error ? 'text-bad' : 'text-muted']}>
    {error ?? 'PNG, JPEG, WebP, GIF or SVG. It is scaled down for you.'}
  </p>
</div>
