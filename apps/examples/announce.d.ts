import type { Server } from 'node:net'
import type { Apikee } from '@apikee/client'

export function announce(apikee: Apikee, server: Server, path: string): Promise<void>
