// Every operation, one line each. The transports and the access tests are generated from this list.
export { getChannel } from '../channel/get.ts'
export { createCredential } from '../credentials/create.ts'
