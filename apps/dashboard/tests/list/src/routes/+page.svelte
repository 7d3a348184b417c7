<script lang="ts">
import '../app.css'
import Button from '$lib/kit/Button.svelte'
import List from '$lib/kit/list/List.svelte'
import { sortParam } from '$lib/kit/list/sort.ts'
import Search from '$lib/kit/Search.svelte'
import { pageParam, param } from '$lib/state/params.ts'
import { Query } from '$lib/state/query.svelte.ts'

const LIMIT = 3

let names = $state(['Cedar', 'Alder', 'Elm', 'Birch', 'Dogwood'])
let felled = $state('')

/** Filters, sorts and pages as an API would. It sorts by length, which a sort in the browser would undo. */
const trees = new Query(async () => {
  const found = names.filter((name) => name.includes(param('search') ?? ''))
  const sort = sortParam(['name'])
  if (sort) found.sort((a, b) => (a.length - b.length) * (sort.direction === 'ascending' ? 1 : -1))
  const page = pageParam()
  return {
    data: found.slice((page - 1) * LIMIT, page * LIMIT).map((name) => ({ id: name.toLowerCase(), name })),
    pagination: { page, limit: LIMIT, total: found.length, pages: Math.ceil(found.length / LIMIT) },
  }
})

function fell(chosen: string[]): void {
  felled = chosen.join(', ')
  names = names.filter((name) => !chosen.includes(name))
}
</script>

<svelte:head><title>Trees</title></svelte:head>

<main class="flex flex-col gap-4 p-4">
  <h1>Trees</h1>
  <List
    label="Trees"
    query={trees}
    columns={[{ heading: 'Name', class: 'fill', text: (tree) => tree.name, sort: 'name' }]}
    nameOf={(tree) => tree.name}
    paging="pages"
  >
    {#snippet filters()}
      <Search label="Search trees" />
    {/snippet}
    {#snippet selection(rows, clear)}
      <Button onclick={() => fell(rows.map((tree) => tree.name))}>Fell</Button>
      <Button onclick={clear}>Spare</Button>
    {/snippet}
  </List>
  <p>Felled: {felled}</p>
</main>
