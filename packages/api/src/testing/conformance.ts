import { Ajv2020 } from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import type { RestAnswer } from './rest.ts'

export type Check = (method: string, path: string, answer: RestAnswer) => void

/** Throws unless an OpenAPI document describes the answer. Without `errors`, only successes are judged. */
export function conformanceTo(document, { errors = true } = {}): Check {
  const ajv = new Ajv2020({ strict: false, validateSchema: false })
  addFormats(ajv)
  ajv.addSchema({ components: document.components, paths: document.paths }, 'document')
  const templates = Object.keys(document.paths)
    .sort((a, b) => a.split('{').length - b.split('{').length)
    .map((template) => ({
      template,
      pattern: new RegExp(`^${template.replace(/{method_path}$/, '.+').replace(/{\w+}/g, '[^/]+')}$`),
    }))

  return (method, path, { status, headers, body }) => {
    const isJson = headers.get('content-type')?.startsWith('application/json')
    if (!isJson || path === '/openapi.json' || method === 'HEAD' || headers.has('x-apikee-encrypted')) return
    if (status >= 400 && !errors) return
    const { pathname } = new URL(`http://host${path}`)
    // Forward auth answers any method, and is documented under GET.
    const verb = pathname === '/forward-auth' ? 'get' : method.toLowerCase()
    const found = templates.find((each) => each.pattern.test(pathname) && document.paths[each.template][verb])
    let pointer = '#/components/responses/Error'
    if (found) {
      const { responses } = document.paths[found.template][verb]
      const key = [String(status), `${String(status)[0]}XX`, 'default'].find((each) => responses[each])
      if (!key) throw new Error(`${method} ${found.template}: the status ${status} is not documented.`)
      if (!responses[key].$ref && !responses[key].content) return
      const escaped = encodeURIComponent(found.template.replaceAll('/', '~1'))
      pointer = responses[key].$ref ?? `#/paths/${escaped}/${verb}/responses/${key}`
    }
    const validate = ajv.getSchema(`document${pointer}/content/application~1json/schema`)
    if (!validate?.(body)) {
      throw new Error(
        `${method} ${path}: the ${status} is not as documented: ${ajv.errorsText(validate?.errors)}`,
      )
    }
  }
}
