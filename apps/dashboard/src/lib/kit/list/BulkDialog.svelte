<script lang="ts" generics="Result extends BulkResult">
import type { Snippet } from 'svelte'
import { formatCount, plural } from '../../format/numbers.ts'
import { FieldError, toFailure } from '../../state/failure.ts'
import { Query } from '../../state/query.svelte.ts'
import Field from '../Field.svelte'
import FormDialog from '../FormDialog.svelte'
import Notice from '../Notice.svelte'
import type { BulkResult, BulkRun } from './types.ts'

interface Props {
  title: string
  description?: string
  /** The button says the verb, the count and the noun: "Move 200 clients". */
  verb: string
  noun: string
  /** Its past, for the toast. */
  done: string
  /** Calls the bulk operation. It is counted again whenever state that this reads changes. */
  run?(how: BulkRun): Promise<Result>
  /** Said while there is no `run`, because a choice is still to be made. */
  missing?: FieldError
  /** The names of a few of the rows. */
  examples(result: Result): string[]
  /** What the rows that need no change are: "revoked already". */
  unchanged: string
  danger?: boolean
  /** It cannot be undone, so a count above a page's must be typed. */
  isFinal?: boolean
  onDone(): void
  children?: Snippet
  consequences?: Snippet<[Result]>
}

const A_PAGE = 25

let {
  title,
  description,
  verb,
  noun,
  done,
  run,
  missing,
  examples,
  unchanged,
  danger,
  isFinal,
  onDone,
  children,
  consequences,
}: Props = $props()

let typed = $state('')

const dryRun = new Query(async () => run?.({ dryRun: true }))
const shown = $derived(dryRun.stale || dryRun.failure ? undefined : dryRun.data)
const mustType = $derived(isFinal && shown !== undefined && shown.count > A_PAGE)

async function submit(): Promise<void> {
  if (!run) throw missing
  if (dryRun.failure) {
    await dryRun.reload()
    throw new Error('Nothing was changed. Check the count above first.')
  }
  if (!shown) throw new Error('Nothing was changed. Wait for the count, then try again.')
  if (shown.count === 0) throw new Error('There is nothing to change.')
  if (mustType && typed.replace(/\D/g, '') !== String(shown.count)) {
    throw new FieldError('typed', `Type ${shown.count}.`)
  }
  try {
    await run({ expectedCount: shown.count, expectedFingerprint: shown.fingerprint })
  } catch (error) {
    if (toFailure(error).status === 409) await dryRun.reload()
    throw error
  }
  onDone()
}
</script>

<FormDialog
  {title}
  {description}
  {danger}
  {submit}
  action="{verb} {shown ? plural(shown.count, noun) : `${noun}s`}"
  done="{plural(shown?.count ?? 0, noun)} {done}"
>
  {@render children?.()}
  {#if dryRun.failure}
    <Notice tone="bad">{dryRun.failure.message}</Notice>
  {/if}
  <div
    role="status"
    aria-busy={dryRun.stale}
    class={['flex flex-col gap-3', (!run || dryRun.failure) && 'sr-only']}
  >
    {#if shown}
      {@const names = examples(shown)}
      <div class="bg-wash rounded-md px-3 py-2">
        <p>
          <strong class="font-semibold">{plural(shown.count, noun)} will be {done}.</strong>
          {#if shown.unchanged > 0}
            {formatCount(shown.unchanged)} {shown.unchanged === 1 ? 'is' : 'are'} {unchanged}.
          {/if}
        </p>
        <ul class="text-muted mt-1 text-xs empty:hidden">
          {#each names as name}
            <li class="wrap-anywhere">{name}</li>
          {/each}
          {#if shown.count > names.length}
            <li>and {formatCount(shown.count - names.length)} more</li>
          {/if}
        </ul>
      </div>
      {@render consequences?.(shown)}
    {:else if run && !dryRun.failure}
      <p class="bg-wash text-muted rounded-md px-3 py-2">Counting…</p>
    {/if}
  </div>
  {#if mustType}
    <Field name="typed" label="Type {shown?.count} to confirm" inputmode="numeric" bind:value={typed} />
  {/if}
</FormDialog>
