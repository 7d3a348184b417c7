<script lang="ts">
import LogOut from '@lucide/svelte/icons/log-out'
import Monitor from '@lucide/svelte/icons/monitor'
import Moon from '@lucide/svelte/icons/moon'
import Plus from '@lucide/svelte/icons/plus'
import Sun from '@lucide/svelte/icons/sun'
import UserRound from '@lucide/svelte/icons/user-round'
import { goto } from '$app/navigation'
import { act, dialogs } from '../kit/index.ts'
import { theme } from '../state/theme.ts'
import NewTeamDialog from './NewTeamDialog.svelte'
import Switcher from './Switcher.svelte'
import { type Account, enter, signOut } from './session.svelte.ts'

const THEMES = [
  { value: 'system', label: 'System theme', icon: Monitor },
  { value: 'light', label: 'Light theme', icon: Sun },
  { value: 'dark', label: 'Dark theme', icon: Moon },
]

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
  THEMES.map(({ value, label, icon }) => ({
    label,
    icon,
    checked: value === (theme.value ?? 'system'),
    run: () => (theme.value = value),
  })),
  [
    { label: 'Account', icon: UserRound, run: () => goto('/settings/account') },
    { label: 'Sign out', icon: LogOut, run: () => act(signOut, 'Signed out') },
  ],
])
</script>

<Switcher label="Account" title={account.user.name} subtitle={account.team?.name ?? 'No team'} {groups} />
