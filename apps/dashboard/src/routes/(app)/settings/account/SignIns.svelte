<script lang="ts">
import Bowser from 'bowser'
import { api, type Outputs } from '$lib/api.ts'
import { act, Badge, Button, confirmAction, List, pageParam, Query, Time } from '$lib/kit/index.ts'

type SignIn = Outputs['session']['list']['data'][number]

const METHODS: Record<NonNullable<SignIn['method']>, string> = {
  password: 'Password',
  sso: 'Single sign-on',
  reset_link: 'Reset link',
  set_up: 'Set-up link',
  sign_up: 'Sign-up',
  invitation: 'Invitation',
}
const CODES = { app: ' and code', recovery_code: ' and recovery code' }

const signIns = new Query(() => api.session.list.query({ page: pageParam() }))

/** A script is named as it names itself, such as `curl/8.5.0`. */
function deviceOf({ userAgent }: SignIn): string {
  if (!userAgent) return 'Unknown device'
  const { browser, os } = Bowser.parse(userAgent)
  return browser.name && os.name ? `${browser.name} on ${os.name}` : userAgent
}

function originOf({ method, secondFactor, ip }: SignIn): string {
  const how = method && METHODS[method] + (secondFactor ? CODES[secondFactor] : '')
  return [ip, how].filter(Boolean).join(' · ')
}

const end = ({ id }: SignIn): Promise<void> =>
  act(() => api.session.end.mutate({ sessionId: id }), 'Sign-in ended')

function endOthers(): void {
  confirmAction({
    title: 'End all other sign-ins?',
    consequence: 'Every other browser and script is signed out at once. Server keys keep working.',
    action: 'End sign-ins',
    run: () => api.session.endOthers.mutate(),
    done: 'Other sign-ins ended',
  })
}
</script>

<List
  title="Sign-ins"
  description="Where you are signed in."
  label="Sign-ins"
  query={signIns}
  paging="pages-if-several"
  lines={2}
>
  {#snippet actions()}
    {#if (signIns.data?.pagination.total ?? 0) > 1}
      <Button onclick={endOthers}>End all others</Button>
    {/if}
  {/snippet}
  {#snippet item(signIn: SignIn)}
    {@const device = deviceOf(signIn)}
    <li class="flex items-center gap-3 px-4 py-2.5">
      <div class="min-w-0 grow">
        <p class="truncate font-medium" title={signIn.userAgent}>{device}</p>
        <p class="text-muted text-xs wrap-anywhere">{originOf(signIn)}</p>
        <p class="text-muted text-xs">
          Signed in <Time at={signIn.createdAt} />
          {#if !signIn.isCurrent}
            · last seen <Time at={signIn.lastSeenAt} />
          {/if}
        </p>
      </div>
      {#if signIn.isCurrent}
        <Badge tone="accent">This browser</Badge>
      {:else}
        <Button aria-label="End the sign-in of {device}" onclick={() => end(signIn)}>End</Button>
      {/if}
    </li>
  {/snippet}
</List>
