// Every route table, one line each. A test fails when an operation has no route.

export { accountRoutes } from './account.ts'
export { auditRoutes } from './audit.ts'
export { channelRoutes } from './channel.ts'
export { credentialRoutes } from './credential.ts'
export { invitationRoutes } from './invitation.ts'
export { memberRoutes } from './member.ts'
export { teamRoutes } from './team.ts'
