import { DAY_MS } from '@apikee/protocol/duration'
import { WINDOWS } from '@apikee/protocol/messages'
import { and, eq, like } from 'drizzle-orm'
import { expect, onTestFinished, test } from 'vitest'
import { events } from '../../kernel/events/schema.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { Books, Client, usageOf } from '../../testing/model/books.ts'
import { type History, sampleHistories } from '../../testing/model/histories.ts'
import { isWindow, Meter } from '../../testing/model/limits.ts'
import { createShop } from '../../testing/shop.ts'

const START = '2027-02-27T22:58:30Z'

const iso = (ms) => new Date(ms).toISOString()
const asFields = (items) =>
  Object.fromEntries(
    items
      .filter(({ name }) => isWindow(name))
      .map(({ name, limit }) => [`rateLimit${name[0].toUpperCase()}${name.slice(1)}`, limit]),
  )
const byName = (list, value) =>
  Object.fromEntries(list.map((each) => [`${each.owner} ${(each.item ?? each).name}`, value(each)]))
const enforced = (meters) => meters.filter(({ item }) => item.limit !== null)
/** A batch's items are simultaneous. The database takes them client by client. */
const byClient = (a, b) => a.request.client.id.localeCompare(b.request.client.id)

/** Puts the platform and the model through one history, and compares them at every step. */
async function play(node: TestPlatform, { shared, plans: terms, cycleStarts, steps }: History, note) {
  node.clock.set(START)
  const shop = await createShop(node)
  await shop.configure(asFields(shared))
  const books = new Books(shared, note)
  const [plans, customers, requests] = [[], [], []]
  for (const [index, plan] of terms.entries()) {
    const { items, ...credits } = plan
    const limits = items.filter(({ name }) => !isWindow(name))
    const { id } = await shop.run('template.create', {
      name: `Plan ${index}`,
      limits,
      ...asFields(items),
      ...credits,
    })
    plans.push({ id, ...plan })
    const cycleStart = index > 0 ? cycleStarts[index] : undefined
    const { clientId, keyId, key } = await shop.addClient({ templateId: id, cycleStart })
    const client = new Client(clientId, plans[index], cycleStart)
    customers.push({ client, clientId, keys: [{ keyId, key }], payments: new Map(), ledger: [] })
  }

  function compare(verdict, request, { meters, spent }) {
    const { client, reason, overage } = request
    const credits = client.isPrepaid ? client.wallet.balance : undefined
    expect([verdict.reason, verdict.credits, verdict.overage]).toEqual([
      reason,
      credits,
      overage || undefined,
    ])
    if (credits < 0) note('debt')
    if (client.items.some(({ until }) => Date.parse(until) <= request.at)) note('a lapsed override')
    if (reason === 'OUT_OF_CREDITS') return note(reason)
    if (!reason) {
      const told = verdict.limits ?? (verdict.quota ? [verdict.quota] : [])
      expect(byName(told, ({ remaining }) => remaining)).toEqual(
        byName(enforced(meters), ({ size, used }) => Math.max(0, size - used)),
      )
      if (meters.some(({ item }) => item.limit === null)) note('counted while lifted')
      if (!credits && meters.every(({ item, owner }) => isWindow(item.name) && owner === 'template'))
        note('only released limits')
      return
    }
    const { owner, name, resetAt, window, burst } = verdict.quota
    // A bucket's refill is rounded.
    for (const at of [
      Math.max(...spent.map(({ at }) => at)),
      spent.find(({ meter }) => meter.owner === owner && meter.item.name === name)?.at,
    ]) {
      expect(Math.abs(resetAt - at)).toBeLessThanOrEqual(burst ? 1 : 0)
    }
    for (const kind of [owner, burst ? 'bucket' : window]) note(`refused by ${kind}`)
    if (name === 'reports') note('refused by route')
    if (window === 'month' && owner !== 'environment' && client.cycleStart) note('refused by cycle')
  }

  const actions = {
    async batch({ checks, settlements, refund, repeat }, now) {
      const back = (earlier) => requests.at(-1 - earlier)
      const ref = ({ id, at }) => ({ id, at })
      const refunds = [back(refund ?? requests.length)].filter(Boolean)
      const settling = settlements
        .map(({ earlier, units }) => ({ request: back(earlier), units }))
        .filter(({ request }) => request)
      const again = repeat && back(repeat.earlier)
      const sent = checks.map(({ who, cost, route, key, servedAgo }) => {
        const { client, keys } = customers[who]
        const id = `00000000-0000-4000-8000-${String(requests.length).padStart(12, '0')}`
        const request = { id, at: now - (servedAgo ?? 0), client, route, cost }
        const [method, path] = route.split(' ')
        request.check = { ...ref(request), key: keys[key % keys.length].key, cost, method, path }
        requests.push(request)
        if (key % keys.length > 0 && client.keyItems.length > 0) note('a successor of a limited key')
        return { request, deferred: servedAgo !== undefined }
      })

      for (const request of refunds) books.refund(request, now)
      for (const each of settling.toSorted(byClient))
        each.result = books.settle(each.request, each.units, now)
      // A check is sent again only while its time is fresh, and never once it is refunded.
      if (again?.at >= now - 120_000 && again.reason !== 'INSUFFICIENT_SCOPE') {
        sent.push({ request: again, deferred: repeat.wasServed, retry: true })
      }
      const { verdicts, settled } = await shop.run('validation.batch', {
        checks: sent.map(({ request, deferred, retry }) => ({ ...request.check, deferred, retry })),
        refunds: refunds.map(ref),
        settlements: settling.map(({ request, units }) => ({ ...ref(request), units })),
      })
      expect(settled).toEqual(settling.map(({ result }) => result))
      for (const result of settled) note(result)

      for (const { request, deferred, retry, place } of sent
        .map((each, place) => ({ ...each, place }))
        .sort(byClient)) {
        if (retry && !(deferred && request.reason)) {
          request.client.catchUp(now)
          expect(verdicts[place].reason).toBe(request.reason)
          note('repeat')
          continue
        }
        if (deferred) note(retry ? 'served though refused' : 'served in an outage')
        compare(verdicts[place], request, books.decide(request, now, deferred))
      }
    },

    override({ items, lift, lasts }, now, { client, clientId }) {
      const lifted = client.plan.items[lift % client.plan.items.length]?.name
      const list = [
        ...items.filter(({ name }) => name !== lifted),
        ...(lifted ? [{ name: lifted, limit: null }] : []),
      ]
      client.items = list.map((item) => ({ ...item, until: lasts && iso(now + lasts) }))
      return shop.run('client.update', { clientId, limits: client.items })
    },

    async 'key limits'({ items }, _now, { client, keys }) {
      client.keyItems = items
      for (const { keyId } of keys) await shop.run('key.update', { keyId, limits: items })
    },

    async rotation(_step, _now, { keys }) {
      const { id, rawKey } = await shop.run('key.rotate', {
        keyId: keys.at(-1).keyId,
        graceSeconds: 365 * 86_400,
      })
      keys.push({ keyId: id, key: rawKey })
    },

    'plan change'({ plan }, _now, { client, clientId }) {
      client.plan = plans[plan]
      return shop.run('client.update', { clientId, templateId: client.plan.id })
    },

    prepaid(_step, _now, { client, clientId }) {
      client.prepaid = !client.isPrepaid
      return shop.run('client.update', { clientId, prepaid: client.prepaid })
    },

    async grant({ payment, lasts, ...step }, now, { client, clientId, payments }) {
      const isNew = !payments.has(payment)
      const amount = payments.get(payment) ?? step.amount
      const expiresAt = amount > 0 && lasts ? now + lasts : undefined
      if (isNew && amount > 0 && client.wallet.entered.purchase === 0) client.prepaid = true
      client.catchUp(now, isNew)
      if (isNew) client.wallet.grant(amount, expiresAt)
      else note('a top-up sent again')
      payments.set(payment, amount)
      const input = { clientId, amount, idempotencyKey: `${payment}`, expiresAt: expiresAt && iso(expiresAt) }
      expect(await shop.run('credits.grant', input)).toMatchObject({
        applied: isNew,
        balance: client.wallet.balance,
      })
    },

    async read(_step, now, customer) {
      const { client, clientId } = customer
      const { limitsInForce, rateLimits } = await shop.run('client.get', { clientId })
      const meters = enforced(books.metersOf(client, now)).filter(({ owner }) =>
        ['template', 'client'].includes(owner),
      )
      expect(
        byName(
          limitsInForce.filter(({ owner }) => owner !== 'environment'),
          ({ used }) => used,
        ),
      ).toEqual(byName(meters, ({ used }) => used))
      for (const name of WINDOWS) {
        expect(rateLimits[name].count).toBe(
          new Meter({ name, limit: null }, 'client', client.own.all, now, client.cycleStart).used,
        )
      }

      client.catchUp(now)
      const { balance, grants, ledger, pagination } = await shop.run('credits.get', { clientId, limit: 100 })
      expect([balance, grants.map(({ remaining }) => remaining), pagination.total]).toEqual([
        client.wallet.balance,
        client.wallet.remaining,
        ledger.length,
      ])
      const entered = { purchase: 0, allowance: 0, correction: 0, expiry: 0, spending: 0 }
      let sum = 0
      for (const entry of ledger.reverse()) {
        entered[entry.kind] += entry.amount
        sum += entry.amount
        expect(entry.balance).toBe(sum)
        note(`ledger: ${entry.kind}`)
      }
      expect(entered).toEqual(client.wallet.entered)
      expect(ledger.slice(0, customer.ledger.length)).toEqual(customer.ledger)
      customer.ledger = ledger.filter(({ id }) => id !== 'open')
    },
  }

  for (const [pause, step] of steps) {
    node.clock.advance(pause)
    await actions[step.kind](step, node.clock.now(), customers[step.who])
    note(step.kind)
  }

  const now = node.clock.now()
  for (const customer of customers) await actions.read({}, now, customer)
  expect(await shop.used(shop.envId)).toEqual(
    Object.fromEntries(
      WINDOWS.map((name) => [name, new Meter({ name, limit: null }, '', books.shared.all, now).used]),
    ),
  )

  const raised = await node.platform.db
    .select()
    .from(events)
    .where(and(eq(events.envId, shop.envId), like(events.type, 'quota.%')))
  const alerts = raised.map(({ data: { clientId, keyId, name, percent, resetsAt, limit } }) => {
    note('alert')
    return `${clientId ?? 'all'}${keyId ? "'s key" : ''} ${name} ${percent} ${resetsAt ? Date.parse(resetsAt) : limit}`
  })
  expect(alerts.sort()).toEqual([...books.alerts].sort())

  const period = { from: iso(Date.parse(START) - DAY_MS), to: iso(now + 1) }
  const { data } = await shop.run('usage.export', { interval: 'hour', ...period })
  const usage = data.map(({ clientId, from, requests, refused, units, overage }) => [
    `${clientId} ${iso(from)}`,
    { requests, refused, units, overage },
  ])
  expect(Object.fromEntries(usage)).toEqual(usageOf(requests))
}

const KINDS = [
  ...[
    'environment',
    'template',
    'client',
    'key',
    'second',
    ...WINDOWS,
    'total',
    'bucket',
    'route',
    'cycle',
  ].map((by) => `refused by ${by}`),
  ...['only released limits', 'overage of a window', 'overage of a bucket', 'alert'],
  ...['counted while lifted', 'a lapsed override', 'plan change', 'a successor of a limited key'],
  ...['OUT_OF_CREDITS', 'debt', 'prepaid', 'a top-up sent again'],
  ...['purchase', 'allowance', 'correction', 'expiry', 'spending'].map((kind) => `ledger: ${kind}`),
  ...['SETTLED', 'ALREADY_SETTLED', 'NOT_CHARGED', 'TOO_LATE', 'correction after its window'],
  ...['refund', 'refund after settling', 'repeat', 'served in an outage', 'served though refused'],
]

test('verdicts, counters, credits, events and usage agree with a plain model', {
  timeout: 300_000,
}, async () => {
  const node = await createTestPlatform()
  onTestFinished(() => node.close())
  const seen = new Set()
  const note = (kind) => seen.add(kind)
  for (const each of sampleHistories(7, 7)) await play(node, each, note)
  expect(KINDS.filter((kind) => !seen.has(kind))).toEqual([])
})
