<script lang="ts">
import RefreshCw from '@lucide/svelte/icons/refresh-cw'
import { api, type Outputs } from '$lib/api.ts'
import { formatCount, plural } from '$lib/format/numbers.ts'
import { Badge, Button, confirmAction, dialogs, List, Page, Query } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import RotateSecretDialog from './RotateSecretDialog.svelte'

const { projectEnv, href } = useScope()

const secrets = new Query(() => api.signingSecret.list.query({ projectEnv }))

type Secret = Outputs['signingSecret']['list']['data'][number]

function toggleAdoption({ id, version, adopts }: Secret): void {
  const action = adopts ? 'Stop adopting' : 'Adopt keys'
  confirmAction({
    title: `${action} with version ${version}?`,
    consequence: adopts
      ? 'Keys that an app signs with it will be refused, unless the platform knows them already.'
      : 'Keys that an app signs with it will be recorded at their first use. So will any that version 0.1.0 issued after a backup that was since restored, even a revoked one.',
    action,
    run: () => api.signingSecret.update.mutate({ secretId: id, adopts: !adopts }),
    done: 'Signing secret saved',
  })
}

function remove({ id, version, liveKeys }: Secret): void {
  const force = liveKeys > 0
  confirmAction({
    title: `Delete version ${version}?`,
    consequence: force
      ? `This revokes the ${plural(liveKeys, 'live key')} that it signed, at once and for good. To avoid that, rotate those keys first.`
      : 'No live key depends on it. Expired keys that it signed can no longer be extended.',
    action: 'Delete secret',
    typeToConfirm: force ? `revoke ${liveKeys}` : undefined,
    run: () => api.signingSecret.delete.mutate({ secretId: id, force }),
    done: 'Signing secret deleted',
  })
}
</script>

{#snippet useCell(secret: Secret)}
  <Badge tone={secret.current ? 'good' : 'neutral'}>{secret.current ? 'Signs' : 'Only verifies'}</Badge>
  {#if !secret.adopts}
    <Badge tone="warn">Adopts no keys</Badge>
  {/if}
{/snippet}
{#snippet keysCell(secret: Secret)}
  <a class="link" href={href('/keys', { secret: secret.id })}>{formatCount(secret.liveKeys)}</a>
{/snippet}

<Page
  title="Signing secrets"
  description="The newest signs this environment's keys, and all of them verify. They are stored encrypted."
>
  {#snippet actions()}
    <Button variant="primary" icon={RefreshCw} onclick={() => dialogs.open(RotateSecretDialog, {})}
      >Rotate secret</Button
    >
  {/snippet}
  <List
    label="Signing secrets"
    query={secrets}
    columns={[
      { heading: 'Secret', class: 'fill font-medium', text: (secret) => `Version ${secret.version}` },
      { heading: 'Use', cell: useCell },
      { heading: 'Live keys', class: 'num', cell: keysCell },
      { heading: 'Created', from: 'sm', time: (secret) => secret.createdAt, format: 'minute' },
    ]}
    nameOf={(secret) => `version ${secret.version}`}
    menu={(secret) => [
      { label: secret.adopts ? 'Stop adopting' : 'Adopt keys', run: () => toggleAdoption(secret) },
      !secret.current && { label: 'Delete', danger: true, run: () => remove(secret) },
    ]}
    lines={2}
  />
</Page>
