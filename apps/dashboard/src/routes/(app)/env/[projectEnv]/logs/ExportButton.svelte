<script lang="ts">
import Download from '@lucide/svelte/icons/download'
import { formatCount, plural } from '$lib/format/numbers.ts'
import { Button, download, toasts } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { toFailure } from '$lib/state/failure.ts'
import { exportLog } from './export.ts'
import { currentFilter } from './filter.ts'

const { projectEnv } = useScope()

let progress = $state<number>()

async function save(): Promise<void> {
  if (progress !== undefined) return
  progress = 0
  try {
    const { csv, count, complete } = await exportLog(
      { projectEnv, ...currentFilter() },
      (read) => (progress = read),
    )
    download(`${projectEnv}-requests.csv`, 'text/csv', csv)
    if (complete) toasts.show(`Exported ${plural(count, 'request')}`)
    else
      toasts.show(
        `Only the newest ${plural(count, 'request')} were exported. Choose a shorter range for the rest.`,
        'bad',
      )
  } catch (error) {
    toasts.show(toFailure(error).message, 'bad')
  } finally {
    progress = undefined
  }
}
</script>

<Button icon={Download} pending={progress !== undefined} onclick={save}
  >{progress ? `${formatCount(progress)} read` : 'Export CSV'}</Button
>
