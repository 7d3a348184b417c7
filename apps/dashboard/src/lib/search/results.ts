import { foldText } from '@apikee/protocol/fold'
import ArrowRight from '@lucide/svelte/icons/arrow-right'
import Building from '@lucide/svelte/icons/building'
import KeyRound from '@lucide/svelte/icons/key-round'
import { goto } from '$app/navigation'
import type { Outputs } from '../api.ts'
import { CLIENT_TONES } from '../clients/client.ts'
import KeySheet from '../keys/KeySheet.svelte'
import { KEY_TONES } from '../keys/key.ts'
import { dialogs, type Icon, type Tone, withParams } from '../kit/index.ts'
import { environmentPath } from '../shell/environment.ts'
import { type Destination, ENVIRONMENT_PAGES, TEAM_PAGES } from '../shell/navigation.ts'
import { session } from '../shell/session.svelte.ts'

/** What the platform found, with the text that it answers. */
export type Answer = Outputs['search']['find'] & { text: string }

export interface Result {
  icon: Icon
  label: string
  detail?: string
  projectEnv?: string
  /** Shown unless it is `active`. */
  status?: { label: string; tone: Tone }
  choose(): unknown
}

export interface Group {
  label: string
  results: Result[]
}

const visit = (path: string) => (): Promise<void> => {
  dialogs.close()
  return goto(path)
}

/** Without an answer, the pages. */
export function groupsOf(answer: Answer | null, projectEnv: string | undefined): Group[] {
  if (answer?.diagnoses.length) return []
  const groups = [
    { label: 'Clients', results: answer ? clientResults(answer) : [] },
    { label: 'Keys', results: answer ? keyResults(answer) : [] },
    { label: 'Pages', results: pageResults(answer?.text ?? '', projectEnv) },
  ]
  return groups.filter(({ results }) => results.length > 0)
}

function clientResults({ clients, moreClients, text }: Answer): Result[] {
  const results = clients.map(({ id, name, tenant, status, project_env }) => ({
    icon: Building,
    label: name,
    detail: tenant === name ? undefined : tenant,
    projectEnv: project_env,
    status: { label: status, tone: CLIENT_TONES[status] },
    choose: visit(`${environmentPath(project_env)}/clients/${id}`),
  }))
  return [...results, ...(moreClients ? listsOf('clients', clients, text) : [])]
}

function keyResults({ keys, moreKeys, text }: Answer): Result[] {
  const results = keys.map((key) => ({
    icon: KeyRound,
    label: `${key.name ?? 'Key'} …${key.keySuffix}`,
    detail: key.clientName,
    projectEnv: key.project_env,
    status: { label: key.status, tone: KEY_TONES[key.status] },
    choose: () => dialogs.open(KeySheet, { key }),
  }))
  return [...results, ...(moreKeys ? listsOf('keys', keys, text) : [])]
}

/** Lists are of one environment, so there is a link for each that has a match. */
function listsOf(noun: string, hits: { project_env: string }[], search: string): Result[] {
  return [...new Set(hits.map((hit) => hit.project_env))].map((projectEnv) => ({
    icon: ArrowRight,
    label: `All ${noun} that match`,
    projectEnv,
    choose: visit(withParams(`${environmentPath(projectEnv)}/${noun}`, { search })),
  }))
}

function pageResults(text: string, projectEnv: string | undefined): Result[] {
  const matching = (pages: Destination[], base: string): Result[] =>
    pages
      .filter(({ label, needs }) => session.can(needs ?? 'read') && foldText(label).includes(foldText(text)))
      .map(({ icon, label, path }) => ({ icon, label, choose: visit(base + path) }))
  return [
    ...(projectEnv ? matching(ENVIRONMENT_PAGES, environmentPath(projectEnv)) : []),
    ...matching(TEAM_PAGES, ''),
  ]
}
