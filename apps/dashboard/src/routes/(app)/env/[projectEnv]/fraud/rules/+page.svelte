<script lang="ts">
import { api } from '$lib/api.ts'
import { act, Badge, Button, Card, confirmAction, dialogs, Loaded, Query } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { MODES, RULE_LABELS } from '../words.ts'
import RuleDialog from './RuleDialog.svelte'
import { RULES, type RuleName, thresholdOf } from './rules.ts'

const NAMES = Object.keys(RULES) as RuleName[]

const { projectEnv } = useScope()

const query = new Query(() => api.fraudRules.get.query({ projectEnv }))

const setPrivate = (includePrivateAddresses: boolean): Promise<unknown> =>
  api.fraudRules.update.mutate({ projectEnv, includePrivateAddresses })

function includePrivate(): void {
  confirmAction({
    title: 'Include private addresses?',
    consequence:
      "If an app reports its proxy's address for every caller, one block or a list with private ranges shuts everybody out.",
    action: 'Include them',
    run: () => setPrivate(true),
    done: 'Private addresses included',
  })
}
</script>

<Loaded {query}>
  {#snippet children(rules)}
    <div class="flex max-w-3xl flex-col gap-4">
      {#each NAMES as name (name)}
        {@const mode = MODES[rules[name].mode]}
        <Card title={RULE_LABELS[name]} description={RULES[name].description} flush>
          {#snippet actions()}
            <Badge tone={mode.tone}>{mode.label}</Badge>
            {#if session.can('write')}
              <Button
                aria-label="Edit {RULE_LABELS[name]}"
                onclick={() => dialogs.open(RuleDialog, { name, rules })}
                >Edit</Button
              >
            {/if}
          {/snippet}
          <dl class="px-4 py-2">
            {#each RULES[name].thresholds as { field, label } (field)}
              <div class="flex justify-between gap-4 py-1">
                <dt class="text-muted">{label}</dt>
                <dd class="font-medium tabular-nums">{thresholdOf(rules[name], field).toLocaleString()}</dd>
              </div>
            {/each}
          </dl>
        </Card>
      {/each}
      <Card title="Private addresses">
        {#snippet actions()}
          {#if session.can('write') && rules.includePrivateAddresses}
            <Button onclick={() => act(() => setPrivate(false), 'Private addresses left out')}
              >Leave out</Button
            >
          {:else if session.can('write')}
            <Button onclick={includePrivate}>Include</Button>
          {/if}
        {/snippet}
        <p class="text-muted">
          {rules.includePrivateAddresses
            ? 'Included: they are judged and blocked like any other address.'
            : 'Left out: they are never blocked, matched against lists or counted as networks, since such an address is usually a proxy that all your callers share.'}
        </p>
      </Card>
    </div>
  {/snippet}
</Loaded>
