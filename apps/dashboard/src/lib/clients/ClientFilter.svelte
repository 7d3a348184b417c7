<script lang="ts">
import { api } from '../api.ts'
import { PickFilter, param, Query } from '../kit/index.ts'
import { useScope } from '../shell/environment.ts'
import { findClients } from './client.ts'
import { clientLabel } from './label.ts'

const { projectEnv } = useScope()

const chosen = new Query(async () => {
  const clientId = param('client')
  return clientId && clientLabel(await api.client.get.query({ projectEnv, clientId }))
})
</script>

<PickFilter
  name="client"
  noun="client"
  chosen={chosen.data}
  find={(search) => findClients(projectEnv, search)}
/>
