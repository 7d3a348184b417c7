import type { HandleClientError } from '@sveltejs/kit'

export const handleError: HandleClientError = ({ error, status, message }) => {
  // A mistyped address is no fault of the app.
  if (status !== 404) console.error(error)
  return { message }
}
