<script lang="ts">
import { api, type Outputs } from '$lib/api.ts'
import { Card, Field, FieldError, Form, toasts } from '$lib/kit/index.ts'
import { DEFAULT_COLOUR } from '$lib/portal/palette.ts'
import { useScope } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { changesOf } from '$lib/state/changes.ts'
import LogoField from './LogoField.svelte'
import Preview from './Preview.svelte'

type Saved = Outputs['portalBranding']['get']

let { saved }: { saved: Saved } = $props()

const { projectEnv } = useScope()

const toTyped = ({ name, logo, color, docsUrl }: Saved) => ({
  name: name ?? '',
  logo,
  color: color ?? '',
  docsUrl: docsUrl ?? '',
})

// svelte-ignore state_referenced_locally
let before = toTyped(saved)
let typed = $state({ ...before })
let logoField = $state<LogoField>()

const projectName = $derived(
  session.projects.find(({ envs }) => envs.list.some(({ project_env }) => project_env === projectEnv))
    ?.name ?? '',
)
const colour = $derived(readColour(typed.color))

/** Takes `#0F766E`, `0f766e` and `#f60`. */
function readColour(text: string): string | undefined {
  const digits = /^#?([0-9a-f]{3}|[0-9a-f]{6})$/.exec(text.trim().toLowerCase())?.[1]
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`
}

const read = ({ name, logo, color, docsUrl }: typeof before) => ({
  name: name.trim() || null,
  logo,
  color: readColour(color) ?? null,
  docsUrl: docsUrl.trim() || null,
})

async function submit(): Promise<void> {
  await logoField?.ready()
  if (typed.color.trim() && !colour) throw new FieldError('color', 'Enter a colour in hex, such as #0f766e.')
  before = toTyped(
    await api.portalBranding.update.mutate({ projectEnv, ...changesOf(read(before), read(typed)) }),
  )
  typed = { ...before }
  toasts.show('Portal saved')
}
</script>

<div class={['grid gap-4', session.can('write') && 'lg:grid-cols-[2fr_3fr]']}>
  {#if session.can('write')}
    <Card title="Look">
      <Form action="Save" {submit}>
        <Field
          name="name"
          label="Name"
          placeholder={projectName}
          hint="Empty shows the project's name."
          bind:value={typed.name}
        />
        <LogoField bind:this={logoField} bind:logo={typed.logo} />
        <div class="flex items-start gap-2">
          <input
            type="color"
            aria-label="Pick a colour"
            class="border-edge bg-surface mt-6 size-8 shrink-0 cursor-pointer rounded-md border px-0.5"
            bind:value={() => colour ?? DEFAULT_COLOUR, (picked) => (typed.color = picked)}
          >
          <div class="min-w-0 grow">
            <Field
              name="color"
              label="Colour"
              mono
              placeholder={DEFAULT_COLOUR}
              hint="Any will do. It is made lighter or darker where text would be hard to read."
              bind:value={typed.color}
            />
          </div>
        </div>
        <Field
          name="docsUrl"
          label="Link to your docs"
          type="url"
          placeholder="https://example.com/docs"
          optional
          bind:value={typed.docsUrl}
        />
      </Form>
    </Card>
  {/if}
  <Card title="Preview" description="With sample figures. The portal follows each customer's theme.">
    <div class="flex flex-col gap-3">
      {#each ['light', 'dark'] as const as theme (theme)}
        <Preview
          {theme}
          name={typed.name.trim() || projectName}
          logo={typed.logo}
          colour={colour ?? DEFAULT_COLOUR}
          hasDocs={typed.docsUrl.trim() !== ''}
        />
      {/each}
    </div>
  </Card>
</div>
