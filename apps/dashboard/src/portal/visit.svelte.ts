import { dialogs } from '$lib/state/dialogs.svelte.ts'
import { toFailure } from '$lib/state/failure.ts'
import { api, connection, type Outputs } from './api.ts'

export type Me = Outputs['me']
export type Look = Pick<Me, 'branding' | 'returnUrl'>

export interface Stop {
  why: 'link' | 'ended' | 'left' | 'down' | 'failed'
  message: string
  /** The client of another session that this browser has. */
  other?: string
}

const LOOK = 'apikee.portal'
const NO_COOKIE =
  'Your browser did not keep the cookie that signs you in. Allow cookies for this site, then open the portal again from your account.'

/** The customer's session, or why there is none. */
class Visit {
  me = $state.raw<Me>()
  stop = $state.raw<Stop>()
  /** It outlasts the session, so that the last page is still the owner's and still leads back. */
  look = $state.raw(recallLook())
  /** The last call got no answer. */
  isAway = $state(false)
  #entering: Promise<void> = Promise.resolve()

  constructor() {
    connection.onAnswer = (error) => {
      const failure = error && toFailure(error)
      this.isAway = failure?.isOutage === true
      if (failure?.status === 401) void this.#end('ended', failure.message)
    }
  }

  /** Opens the link in the address, or else goes on with the cookie. One at a time, since a link works once. */
  enter(): Promise<void> {
    this.#entering = this.#entering.then(() => this.#enter())
    return this.#entering
  }

  async refresh(): Promise<Me> {
    const me = await api.me.query({})
    if (me.sessionId === connection.sessionId) this.#show(me)
    return me
  }

  async signOut(): Promise<void> {
    await api.signOut.mutate({})
    await this.#end('left', 'Your keys keep working. To come back, open the portal again from your account.')
  }

  async #enter(): Promise<void> {
    // A chat or a mail may have stuck punctuation to the link's end.
    const token = /[0-9a-f]{8,200}/.exec(location.hash)?.[0]
    if (!token && this.me) return
    let isOpened = false
    try {
      if (token) {
        this.#close()
        this.#remember(undefined)
        await api.open.mutate({ token })
        isOpened = true
        forgetLink()
      }
      this.#show(await api.me.query({}))
    } catch (error) {
      const { status, message, isOutage } = toFailure(error)
      if (status === 401) {
        forgetLink()
        await this.#end(token && !isOpened ? 'link' : 'ended', isOpened ? NO_COOKIE : message)
      } else {
        // The link stays in the address, so that it can be tried again.
        this.stop = { why: isOutage ? 'down' : 'failed', message }
      }
    }
  }

  #show(me: Me): void {
    connection.sessionId = me.sessionId
    this.#remember({ branding: me.branding, returnUrl: me.returnUrl })
    this.me = me
    this.stop = undefined
  }

  #close(): void {
    connection.sessionId = undefined
    this.me = undefined
    this.isAway = false
    if (!dialogs.isPinned) dialogs.close()
  }

  async #end(why: Stop['why'], message: string): Promise<void> {
    this.#close()
    const stop = { why, message }
    this.stop = stop
    // It is offered and never just shown, since it may be another client's than the customer expects.
    const other = await api.me.query({}).catch(() => undefined)
    if (other && this.stop === stop) this.stop = { ...stop, other: other.client.name }
  }

  #remember(look: Look | undefined): void {
    if (JSON.stringify(look) === JSON.stringify(this.look)) return
    this.look = look
    try {
      sessionStorage.setItem(LOOK, JSON.stringify(look ?? null))
    } catch {
      // With storage blocked it lasts until a reload.
    }
  }
}

function recallLook(): Look | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(LOOK) ?? 'null') ?? undefined
  } catch {
    return undefined
  }
}

const forgetLink = (): void => history.replaceState(null, '', location.pathname)

export const visit = new Visit()
