import { api } from '../api.ts'
import { confirmAction } from '../kit/index.ts'
import { enter } from './session.svelte.ts'

export function leaveTeam(teamName: string): void {
  confirmAction({
    title: `Leave ${teamName}?`,
    consequence: 'You lose access to its projects at once, and need a new invitation to return.',
    action: 'Leave team',
    run: () => api.member.leave.mutate().then(() => enter('')),
    done: 'You left the team',
  })
}
