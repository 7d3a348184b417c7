<script lang="ts">
import Download from '@lucide/svelte/icons/download'
import { connection } from '../api.ts'
import { Button, withParams } from '../kit/index.ts'
import { useScope } from '../shell/environment.ts'

let { name, query }: { name: string; query: Record<string, string | undefined> } = $props()

const { projectEnv } = useScope()
</script>

<!-- A link, so that the browser streams the file to disk, however long it is. -->
<Button
  icon={Download}
  href={withParams(`/api/v1/export/${name}.csv`, {
    ...query,
    project_env: projectEnv,
    team: connection.teamId,
  })}
  download="{projectEnv}-{name}.csv"
  >Export CSV</Button
>
