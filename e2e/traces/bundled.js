// A user's program for a bundler. It prints the spans that were started.
import { Apikee } from '@apikee/client'
import { trace } from '@opentelemetry/api'

const spans = []
const startSpan = (name) => ({
  isRecording: () => true,
  setAttributes: (attributes) => spans.push([name, attributes]),
  end() {},
})
const apikee = new Apikee({ secret: 'a secret that is long enough to sign with' })
trace.setGlobalTracerProvider({ getTracer: () => ({ startSpan }) })
await apikee.validate(await apikee.create('acme'))
console.log(JSON.stringify(spans))
