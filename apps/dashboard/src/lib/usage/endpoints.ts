import { UNMATCHED_METHOD_PATH } from '@apikee/protocol/method-path'

export function endpointLabel(methodPath: string): string {
  return methodPath === UNMATCHED_METHOD_PATH ? 'Unmatched paths' : methodPath.replace(':::', ' ')
}
