import { windowOf } from './limits.ts'

interface Grant {
  kind: 'allowance' | 'purchase'
  amount: number
  remaining: number
  expiresAt: number
}

const sumOf = (grants: Grant[]): number => grants.reduce((sum, { remaining }) => sum + remaining, 0)
const soonest = (a: Grant, b: Grant): number => Math.sign(a.expiresAt - b.expiresAt) || 0

/** The rules of one client's credits. Spending reaches the grants by the hour, or when one comes or goes. */
export class Wallet {
  balance = 0
  /** The sum of the ledger's entries of each kind. */
  readonly entered = { purchase: 0, allowance: 0, correction: 0, expiry: 0, spending: 0 }
  #grants: Grant[] = []
  #monthly = 0
  #dueAt = 0

  /** What is left of each grant, in the order of spending. */
  get remaining(): number[] {
    const grants = this.#drawn().sort(soonest)
    return grants.map(({ remaining }) => remaining).filter((remaining) => remaining > 0)
  }

  spend(units: number): void {
    this.#enter('spending', -units)
  }

  grant(amount: number, expiresAt = Number.POSITIVE_INFINITY): void {
    this.#enter(amount > 0 ? 'purchase' : 'correction', amount)
    if (amount > 0) this.#grants.push({ kind: 'purchase', amount, remaining: amount, expiresAt })
    // A correction takes from what lasts longest.
    this.#grants = this.#drawn(amount > 0 ? soonest : (a, b) => soonest(b, a))
    this.#dueAt = Math.min(this.#dueAt, expiresAt)
  }

  catchUp(now: number, monthly: number, cycleStart: string | undefined, isDue = false): void {
    if (!isDue && now < this.#dueAt && monthly === this.#monthly) return
    this.#grants = this.#drawn()
    // What lapses goes, and so does what came back to a grant that has lapsed.
    this.#grants = this.#grants.filter(({ expiresAt }) => expiresAt > now)
    this.#enter('expiry', sumOf(this.#grants) - Math.max(0, this.balance))

    if (monthly > 0 && !this.#grants.some(({ kind }) => kind === 'allowance')) {
      const expiresAt = windowOf('month', now, cycleStart)[1]
      this.#grants.push({ kind: 'allowance', amount: 0, remaining: 0, expiresAt })
    }
    for (const grant of this.#grants.filter(({ kind }) => kind === 'allowance')) {
      const change = Math.max(monthly - grant.amount, -grant.remaining)
      grant.amount += change
      grant.remaining += change
      this.#enter('allowance', change)
    }
    this.#grants = this.#drawn()
    this.#monthly = monthly
    this.#dueAt = Math.min(windowOf('hour', now)[1], ...this.#grants.map(({ expiresAt }) => expiresAt))
  }

  #enter(kind: keyof Wallet['entered'], amount: number): void {
    this.balance += amount
    this.entered[kind] += amount
  }

  /** The grants, holding the balance. What comes back goes first to those that are not used up. */
  #drawn(order = soonest): Grant[] {
    const grants = this.#grants.map((grant) => ({ ...grant }))
    let gap = Math.max(0, this.balance) - sumOf(grants)
    const usedUp = (grant: Grant): number => Number(grant.remaining === 0)
    for (const grant of grants.toSorted((a, b) => usedUp(a) - usedUp(b) || order(a, b))) {
      const change = Math.min(Math.max(gap, -grant.remaining), grant.amount - grant.remaining)
      grant.remaining += change
      gap -= change
    }
    return grants
  }
}
