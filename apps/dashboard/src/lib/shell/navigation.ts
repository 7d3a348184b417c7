import Activity from '@lucide/svelte/icons/activity'
import ArrowDownUp from '@lucide/svelte/icons/arrow-down-up'
import Boxes from '@lucide/svelte/icons/boxes'
import Building from '@lucide/svelte/icons/building'
import ChartColumn from '@lucide/svelte/icons/chart-column'
import Gauge from '@lucide/svelte/icons/gauge'
import History from '@lucide/svelte/icons/history'
import KeyRound from '@lucide/svelte/icons/key-round'
import PanelsTopLeft from '@lucide/svelte/icons/panels-top-left'
import Route from '@lucide/svelte/icons/route'
import ScrollText from '@lucide/svelte/icons/scroll-text'
import Server from '@lucide/svelte/icons/server'
import Settings from '@lucide/svelte/icons/settings'
import ShieldAlert from '@lucide/svelte/icons/shield-alert'
import Signature from '@lucide/svelte/icons/signature'
import Users from '@lucide/svelte/icons/users'
import Webhook from '@lucide/svelte/icons/webhook'
import type { Icon } from '../kit/types.ts'
import type { Permission } from './session.svelte.ts'

export interface Destination {
  label: string
  path: string
  icon: Icon
  /** Hides it from roles that lack this. */
  needs?: Permission
}

/** Folders of routes/(app)/env/[projectEnv]. */
export const ENVIRONMENT_PAGES: Destination[] = [
  { label: 'Overview', path: '', icon: Activity },
  { label: 'Clients', path: '/clients', icon: Building },
  { label: 'Keys', path: '/keys', icon: KeyRound },
  { label: 'Templates', path: '/templates', icon: Gauge },
  { label: 'Usage', path: '/usage', icon: ChartColumn },
  { label: 'Endpoints', path: '/endpoints', icon: Route },
  { label: 'Logs', path: '/logs', icon: ScrollText },
  { label: 'Fraud', path: '/fraud', icon: ShieldAlert },
  { label: 'Portal', path: '/portal', icon: PanelsTopLeft },
  { label: 'Webhooks', path: '/webhooks', icon: Webhook, needs: 'admin' },
  { label: 'Import & export', path: '/transfer', icon: ArrowDownUp },
  { label: 'Signing secrets', path: '/signing-secrets', icon: Signature, needs: 'admin' },
]

/** Folders of routes/(app). */
export const TEAM_PAGES: Destination[] = [
  { label: 'Projects', path: '/settings/projects', icon: Boxes },
  { label: 'Server keys', path: '/settings/server-keys', icon: Server, needs: 'admin' },
  { label: 'Members', path: '/settings/members', icon: Users },
  { label: 'Team', path: '/settings/team', icon: Settings },
  { label: 'Audit log', path: '/audit', icon: History, needs: 'admin' },
]

const ENVIRONMENT_ROUTE = '/(app)/env/[projectEnv]'

/** The entry that a route belongs to. A client's page belongs to Clients. */
export function destinationOf(routeId: string | null): Destination | undefined {
  if (routeId?.startsWith(ENVIRONMENT_ROUTE)) {
    const section = /^(\/[^/]+)?/.exec(routeId.slice(ENVIRONMENT_ROUTE.length))?.[0]
    return ENVIRONMENT_PAGES.find(({ path }) => path === section)
  }
  return TEAM_PAGES.find(({ path }) => routeId?.startsWith(`/(app)${path}`))
}
