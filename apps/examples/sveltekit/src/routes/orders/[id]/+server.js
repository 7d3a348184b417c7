import { guarded, requireScope } from '@apikee/client/sveltekit'

export const GET = ({ params, locals }) => Response.json({ id: params.id, tenant: locals.apikee.tenant })

export const DELETE = guarded(requireScope('admin'), () => new Response(null, { status: 204 }))
