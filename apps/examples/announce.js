/** Prints the app's address and, in local mode, a key and a request to try. */
export async function announce(apikee, server, path) {
  const url = `http://127.0.0.1:${server.address().port}`
  console.log(`Listening on ${url}`)
  if (apikee.serverMode) return
  const key = await apikee.create('acme', { scopes: ['read'] })
  console.log(`Key: ${key}\nTry: curl -H 'x-api-key: ${key}' '${url}${path}'`)
}
