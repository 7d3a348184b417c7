<script lang="ts">
import Gauge from '@lucide/svelte/icons/gauge'
import Plus from '@lucide/svelte/icons/plus'
import { api, type Outputs } from '$lib/api.ts'
import { formatCount } from '$lib/format/numbers.ts'
import { act, Badge, Button, dialogs, List, type MenuItem, Page, Query } from '$lib/kit/index.ts'
import { describeLimits } from '$lib/limits/limits.ts'
import { useScope } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import DeleteTemplateDialog from './DeleteTemplateDialog.svelte'
import TemplateDialog from './TemplateDialog.svelte'

type Template = Outputs['template']['get']

const { projectEnv, href } = useScope()

const templates = new Query(() => api.template.list.query({ projectEnv }))

function setDefault(defaultTemplateId: string | null): Promise<void> {
  const done = defaultTemplateId ? 'New clients now get this template' : 'New clients now get no template'
  return act(() => api.environment.update.mutate({ projectEnv, defaultTemplateId }), done)
}

function actionsOf(template: Template): MenuItem[] {
  if (!session.can('write')) return []
  const others = templates.data?.data.filter(({ id }) => id !== template.id) ?? []
  return [
    { label: 'Edit', run: () => dialogs.open(TemplateDialog, { template }) },
    template.isDefault
      ? { label: 'Stop using as default', run: () => setDefault(null) }
      : { label: 'Make default', run: () => setDefault(template.id) },
    { label: 'Delete', danger: true, run: () => dialogs.open(DeleteTemplateDialog, { template, others }) },
  ]
}
</script>

{#snippet nameCell(template: Template)}
  <p class="flex items-center gap-2">
    <span class="truncate font-medium">{template.name}</span>
    {#if template.isDefault}
      <Badge tone="accent">Default</Badge>
    {/if}
  </p>
  <p class="text-muted truncate text-xs">{template.description}</p>
{/snippet}
{#snippet clientsCell(template: Template)}
  <a class="row-link text-right font-normal" href={href('/clients', { template: template.id })}>
    {formatCount(template.clientCount)}
    {#if template.maxClients !== null}
      <span class="text-muted">/ {formatCount(template.maxClients)}</span>
    {/if}
  </a>
{/snippet}

<Page
  title="Templates"
  description="Your plans: limits and monthly credits. Clients that are created automatically get the default."
>
  {#snippet actions()}
    {#if session.can('write')}
      <Button variant="primary" icon={Plus} onclick={() => dialogs.open(TemplateDialog, {})}
        >New template</Button
      >
    {/if}
  {/snippet}
  <List
    label="Templates"
    query={templates}
    columns={[
      { heading: 'Name', class: 'fill', cell: nameCell, text: (template) => template.name, sort: 'name' },
      { heading: 'Limits', from: 'sm', phone: 'bare', class: 'whitespace-normal', text: describeLimits },
      { heading: 'Clients', cell: clientsCell, count: (template) => template.clientCount, sort: 'clients' },
    ]}
    nameOf={(template) => template.name}
    menu={actionsOf}
    lines={3}
    empty={{
      icon: Gauge,
      title: 'No templates yet',
      description: 'Without one, a client has no limits. Make one for each plan that you offer.',
    }}
  />
</Page>
