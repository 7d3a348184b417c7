<script lang="ts">
import { untrack } from 'svelte'
import { plural } from '$lib/format/numbers.ts'
import { Choices, dialogs, Field, FieldError, FormDialog, toasts } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { type Mode, modeChoices } from '../words.ts'
import ProblemsDialog from './ProblemsDialog.svelte'
import { uploadList } from './upload.ts'

const ENCODINGS = [
  { value: '', label: 'UTF-8 or UTF-16' },
  { value: 'windows-1252', label: 'Western (Windows-1252)' },
  { value: 'windows-1250', label: 'Central European (Windows-1250)' },
  { value: 'windows-1251', label: 'Cyrillic (Windows-1251)' },
  { value: 'shift_jis', label: 'Japanese (Shift JIS)' },
  { value: 'gb18030', label: 'Chinese (GB 18030)' },
]

let { replacing }: { replacing?: { name: string; mode: Mode } } = $props()

const { projectEnv } = useScope()

let file = $state.raw<File>()
let name = $state(untrack(() => replacing?.name ?? ''))
let mode = $state<Mode>(untrack(() => replacing?.mode ?? 'flag'))
let encoding = $state('')

function choose(files: FileList | null): void {
  file = files?.[0]
  name ||= file?.name.replace(/\.\w+$/, '') ?? ''
}

async function submit(): Promise<void> {
  if (!file) throw new Error('Choose a file.')
  if (!name.trim()) throw new FieldError('name', 'must not be empty')
  const result = await uploadList(file, { project_env: projectEnv, name, mode, encoding })
  if (result.skipped > 0) dialogs.open(ProblemsDialog, { result })
  else toasts.show(`Imported ${plural(result.list.entries, 'line')}`)
}
</script>

<FormDialog
  title={replacing ? 'Replace a block list' : 'Import a block list'}
  description="A FireHOL netset, Spamhaus DROP as text or JSON, or one address or CIDR block a line. Up to 64 MiB."
  action="Import"
  {submit}
>
  <label class="flex flex-col gap-1 font-medium">
    File
    <input
      type="file"
      class="text-muted file:border-edge file:bg-surface file:text-ink hover:file:bg-wash w-full font-normal file:mr-3 file:h-8 file:cursor-pointer file:rounded-md file:border file:px-3 file:font-medium"
      onchange={(event) => choose(event.currentTarget.files)}
    >
  </label>
  <Field
    name="name"
    label="Name"
    hint="A list of the same name is replaced."
    readonly={replacing !== undefined}
    bind:value={name}
  />
  <Choices
    label="Mode"
    options={modeChoices(
      'Raises an alert when a key is used from a listed address.',
      'Also refuses the request.',
    )}
    bind:value={mode}
  />
  <Field name="encoding" label="Encoding" options={ENCODINGS} bind:value={encoding} />
</FormDialog>
