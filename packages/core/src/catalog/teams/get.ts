import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { readTeamSummary, teamSummary } from './summary.ts'

export const getTeam = defineQuery({
  name: 'team.get',
  summary: 'Get the team with its members and server keys',
  permission: 'read',
  reach: 'environment',
  input: z.object({}),
  output: teamSummary,
  handler: readTeamSummary,
})
