// Every route table, one line each. A test fails when an operation has no route.
export { channelRoutes } from './channel.ts'
