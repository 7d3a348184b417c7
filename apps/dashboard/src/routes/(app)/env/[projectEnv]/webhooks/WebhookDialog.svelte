<script lang="ts">
import { untrack } from 'svelte'
import { api } from '$lib/api.ts'
import { Choices, Field, FormDialog } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { changesOf } from '$lib/state/changes.ts'
import { Overlaps } from '$lib/state/overlap.ts'
import {
  DEFAULT_EVENTS,
  EVENT_HINTS,
  EVENT_TYPES,
  FORMATS,
  type Format,
  showSecret,
  type Webhook,
} from './webhook.ts'

let props: { webhook?: Webhook } = $props()

const { projectEnv } = useScope()
const webhook = untrack(() => props.webhook)
let url = $state(webhook?.url ?? '')
let description = $state(webhook?.description ?? '')
let format = $state(webhook?.format ?? 'standard')
let events = $state([...(webhook?.events ?? DEFAULT_EVENTS.standard)])

function chooseFormat(chosen: Format): void {
  const isUntouched = !webhook && String(events.toSorted()) === String(DEFAULT_EVENTS[format].toSorted())
  if (isUntouched) events = [...DEFAULT_EVENTS[chosen]]
  format = chosen
}

/** Slack would refuse signed JSON, and its URL would be stored in the open. */
function enterUrl(entered: string): void {
  url = entered
  if (entered.trim().startsWith('https://hooks.slack.com/services/')) chooseFormat('slack')
}

const read = () => ({ url, format, description: description.trim() || null, events: events.toSorted() })
const opened = read()
const overlaps = new Overlaps()

async function submit(): Promise<unknown> {
  if (!webhook) {
    const { secret } = await api.webhook.create.mutate({ projectEnv, ...read(), events })
    return format === 'slack' || showSecret('Webhook created', secret)
  }
  const ref = { webhookId: webhook.id }
  const changes = changesOf(opened, read())
  if (changes.events) {
    const theirs = (await api.webhook.get.query(ref)).events.toSorted()
    const versions = { before: opened.events, theirs, mine: changes.events }
    overlaps.check('events', 'the list of events', versions, theirs.join(', '))
  }
  return api.webhook.update.mutate({ ...ref, ...changes, events: changes.events && events })
}
</script>

<FormDialog
  title={webhook ? 'Edit webhook' : 'New webhook'}
  action={webhook ? 'Save' : 'Create webhook'}
  done={webhook ? 'Webhook saved' : format === 'slack' ? 'Webhook created' : undefined}
  {submit}
>
  <Choices label="Format" options={FORMATS} bind:value={() => format, chooseFormat} />
  <Field
    name="url"
    label="URL"
    inputmode="url"
    placeholder={format === 'slack'
      ? 'https://hooks.slack.com/services/…'
      : 'https://example.com/hooks/apikee'}
    hint={format === 'slack'
      ? 'Anyone who has it can post to the channel, so it is never shown again.'
      : undefined}
    mono
    bind:value={() => url, enterUrl}
  />
  <Field name="description" label="Description" optional bind:value={description} />
  <fieldset class="min-w-0">
    <legend class="mb-1 font-medium">Events</legend>
    <div class="divide-y overflow-hidden rounded-md border">
      {#each EVENT_TYPES as type (type)}
        <label class="flex cursor-pointer items-start gap-2.5 px-3 py-2">
          <input type="checkbox" class="accent-brand mt-1" value={type} bind:group={events}>
          <span>
            <code class="block font-medium">{type}</code>
            <span class="text-muted block text-xs">{EVENT_HINTS[type]}</span>
          </span>
        </label>
      {/each}
    </div>
  </fieldset>
</FormDialog>
