import type { Route } from './route.ts'
import * as tables from './routes/all.ts'

const parameterCount = ({ path }: Route) => path.split('{').length

/** The first match answers, so `/client/templates` comes before `/client/{client_uuid}`. */
export const routes: readonly Route[] = Object.values<Route[]>(tables)
  .flat()
  .sort((a, b) => parameterCount(a) - parameterCount(b))
