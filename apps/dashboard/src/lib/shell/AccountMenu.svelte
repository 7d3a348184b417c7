<script lang="ts">
import LogOut from '@lucide/svelte/icons/log-out'
import Plus from '@lucide/svelte/icons/plus'
import UserRound from '@lucide/svelte/icons/user-round'
import { goto } from '$app/navigation'
import { act, dialogs } from '../kit/index.ts'
import { themeItems } from '../state/theme.ts'
import NewTeamDialog from './NewTeamDialog.svelte'
import Switcher from './Switcher.svelte'
import { type Account, enter, signOut } from './session.svelte.ts'

let { account }: { account: Account } = $props()

const groups = $derived([
  [
    ...account.teams.map(({ id, name }) => ({
      label: name,
      checked: id === account.team?.id,
      run: () => enter(id),
    })),
    { label: 'New team', icon: Plus, run: () => dialogs.open(NewTeamDialog, {}) },
  ],
  themeItems(),
  [
    { label: 'Account', icon: UserRound, run: () => goto('/settings/account') },
    { label: 'Sign out', icon: LogOut, run: () => act(signOut, 'Signed out') },
  ],
])
</script>

<Switcher label="Account" title={account.user.name} subtitle={account.team?.name ?? 'No team'} {groups} />
