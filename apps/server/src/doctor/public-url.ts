import { type Examination, type Finding, failed, passed, skipped, warning } from '@apikee/core'
import { isObject } from '@apikee/protocol/json'
import { codeOf, messageOf } from '../failure.ts'
import { type Arrival, DOCTOR_HEADER, doctorToken } from '../http/health.ts'
import { rootCause } from '../logger.ts'
import { judgeClock } from './clock.ts'

const CHECK = 'public URL'
const TIMEOUT_MS = 10_000
const MAX_BODY_BYTES = 64 * 1024
const LOOPBACK = /^(localhost|.+\.localhost|127\.[\d.]+|\[::1\])$/

interface Answer {
  status: number
  headers: Headers
  body: Record<string, unknown>
  /** By its Date header, which has whole seconds. */
  clockAheadMs: number
}

/** What can be said of the URL without asking it. `host` is the address that the server listens on. */
export function judgeAddress(url: string, host: string): Finding[] {
  const { protocol, hostname } = new URL(url)
  if (LOOPBACK.test(hostname)) {
    if (host === '::1' || LOOPBACK.test(host)) return []
    const problem = `The server listens on ${host}, but server keys and links carry ${url}, which only this machine reaches.`
    return [warning(CHECK, problem, 'Set APIKEE_PUBLIC_URL to the URL that apps and browsers use.')]
  }
  if (protocol === 'https:') return []
  const problem = `${url} is plain HTTP, so passwords, sessions and new keys cross the network in the clear.`
  return [warning(CHECK, problem, 'Put a TLS proxy in front, and set APIKEE_PUBLIC_URL to its https URL.')]
}

/** Asks only this URL, and follows no redirect. */
export async function checkPublicUrl(url: string, database: Examination): Promise<Finding[]> {
  try {
    const channel = await ask(`${url}/api/v1/channel`)
    const { publicKey } = channel.body
    if (typeof publicKey !== 'string') return [notApikee(url, channel, database)]
    if (database.masterKey === 'unused' || (database.publicKey && database.publicKey !== publicKey)) {
      const remedy =
        "Correct APIKEE_PUBLIC_URL or the proxy, or run this with the server's DATABASE_URL or data folder."
      return [failed(CHECK, `${url} is another installation of Apikee, with another database.`, remedy)]
    }
    const findings = [
      database.publicKey
        ? passed(CHECK, `${url} is this installation.`)
        : skipped(
            CHECK,
            `${url} is Apikee. Without the database and its master key, which one cannot be told.`,
          ),
      judgeReadiness(await ask(`${url}/readyz`)),
      judgeClock(channel.clockAheadMs, "the public URL's"),
    ]
    if (!database.vault) return findings
    const { body } = await ask(`${url}/healthz`, { [DOCTOR_HEADER]: doctorToken(database.vault) })
    return [...findings, judgeProxy(url, body.arrival as Arrival | undefined)]
  } catch (error) {
    return [unreachable(url, rootCause(error), database)]
  }
}

async function ask(url: string, sent?: Record<string, string>): Promise<Answer> {
  const sentAt = Date.now()
  const response = await fetch(url, {
    headers: sent,
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
  const { status, headers } = response
  const date = Date.parse(headers.get('date') ?? '')
  const clockAheadMs = date - Math.min(Math.max(date, sentAt - 1000), Date.now())
  let text = ''
  for await (const chunk of response.body ?? []) {
    text += Buffer.from(chunk)
    if (text.length > MAX_BODY_BYTES) break
  }
  const body = await new Response(text).json().catch(() => undefined)
  return { status, headers, body: isObject(body) ? body : {}, clockAheadMs }
}

function notRunning(problem: string): Finding {
  return warning(
    CHECK,
    `${problem} No server is using the database.`,
    'Start "apikee serve", and check again.',
  )
}

function notApikee(url: string, { status, headers }: Answer, { isInUse }: Examination): Finding {
  const location = headers.get('location')
  if (location && URL.canParse(location, url)) {
    const problem = `${url} redirects to ${new URL(location, url).origin}, and apps do not follow redirects.`
    return failed(
      CHECK,
      problem,
      "Set APIKEE_PUBLIC_URL to the final URL, and exempt /api/v1 from any proxy's sign-in.",
    )
  }
  if (status >= 502 && !isInUse) return notRunning(`${url} answers ${status}.`)
  const remedy =
    "Correct APIKEE_PUBLIC_URL, or have the proxy pass every path on to the server's HOST and PORT."
  return failed(CHECK, `${url}/api/v1/channel answers ${status}, and not as Apikee does.`, remedy)
}

function unreachable(url: string, error: unknown, { isInUse }: Examination): Finding {
  const isTimeout = error instanceof Error && error.name === 'TimeoutError'
  const reason = isTimeout ? `no answer in ${TIMEOUT_MS / 1000} seconds` : (codeOf(error) ?? messageOf(error))
  const problem = `${url} cannot be reached from here (${reason}).`
  if (/CERT|UNABLE_TO_VERIFY/.test(reason)) {
    const remedy =
      'Give the proxy a valid certificate for this name, with its chain. For a private authority, set NODE_EXTRA_CA_CERTS here and in apps.'
    return failed(CHECK, problem, remedy)
  }
  if (/^ERR_SSL|EPROTO/.test(reason))
    return failed(CHECK, problem, 'Apikee speaks plain HTTP. Put a TLS proxy in front.')
  if (reason === 'ECONNREFUSED' && !isInUse) return notRunning(problem)
  return failed(
    CHECK,
    problem,
    "Check APIKEE_PUBLIC_URL, its DNS record, the proxy, the firewall, and the server's HOST and PORT.",
  )
}

function judgeReadiness({ status, body }: Answer): Finding {
  if (body.status === 'ok') return passed('server', 'It is ready.')
  if (typeof body.status !== 'string' || !/^\w{1,40}$/.test(body.status)) {
    return warning(
      'server',
      `/readyz answers ${status}, and not as Apikee does.`,
      "Have the proxy pass it on: the dashboard's warnings need it.",
    )
  }
  return failed(
    'server',
    `It is not ready: ${body.status}.`,
    "The server's log names the cause and the remedy.",
  )
}

function judgeProxy(url: string, arrival: Arrival | undefined): Finding {
  if (!arrival)
    return skipped('proxy', 'The server is older than this command, or /healthz does not reach it.')
  const { peer, isTrusted, isForwarded, host } = arrival
  const shared = "so all callers share the proxy's address, in sign-in throttling and the audit log"
  const isHostKept = host === new URL(url).host || host === new URL(url).hostname
  if (isForwarded && !isTrusted) {
    return warning(
      'proxy',
      `The proxy at ${peer} is not trusted, ${shared}.`,
      `Add ${peer} to the server's APIKEE_TRUSTED_PROXIES.`,
    )
  }
  if (!isForwarded && (url.startsWith('https:') || !isHostKept)) {
    return warning(
      'proxy',
      `The proxy at ${peer} sends no X-Forwarded-For, ${shared}.`,
      "Have it send that header, and add it to the server's APIKEE_TRUSTED_PROXIES.",
    )
  }
  if (!isHostKept)
    return warning('proxy', 'The proxy changes the Host header.', 'Have it pass Host on as it came.')
  return passed('proxy', isForwarded ? `The proxy at ${peer} is trusted.` : 'None was seen.')
}
