import type { Command } from 'commander'
import { defineImport } from './key-import.ts'
import { defineCreate, defineInspect, defineVerify } from './key-offline.ts'
import { defineList, defineRevoke } from './key-remote.ts'

export function define(parent: Command): void {
  parent.commandsGroup('Offline:')
  defineCreate(parent.command('create'))
  defineVerify(parent.command('verify'))
  defineInspect(parent.command('inspect'))
  parent.commandsGroup('Against a platform:')
  defineList(parent.command('list'))
  defineRevoke(parent.command('revoke'))
  defineImport(parent.command('import'))
}
