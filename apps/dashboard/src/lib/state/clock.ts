import { createSubscriber } from 'svelte/reactivity'

const subscribe = createSubscriber((update) => {
  const timer = setInterval(update, 5000)
  return () => clearInterval(timer)
})

/** The time, for text such as "in 3 min" that must keep itself true. */
export function now(): number {
  subscribe()
  return Date.now()
}
