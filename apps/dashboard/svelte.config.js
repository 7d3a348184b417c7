import { createHash } from 'node:crypto'
import adapter from '@sveltejs/adapter-static'

/** The one inline style in the app: SvelteKit's, on the element that announces navigation. */
const ANNOUNCER_STYLE =
  'position: absolute; left: 0; top: 0; clip: rect(0 0 0 0); clip-path: inset(50%); overflow: hidden; white-space: nowrap; width: 1px; height: 1px'

/** @type {import('@sveltejs/kit').Config} */
export default {
  kit: {
    adapter: adapter({ fallback: 'index.html', precompress: true }),
    // With a file for each page, none could be opened while the server is down, or after it was upgraded.
    output: { bundleStrategy: 'single' },
    csp: {
      mode: 'hash',
      directives: {
        'default-src': ['none'],
        'script-src': ['self'],
        'style-src': ['self'],
        'style-src-attr': [
          'unsafe-hashes',
          `sha256-${createHash('sha256').update(ANNOUNCER_STYLE).digest('base64')}`,
        ],
        // The portal's logo is a data: URL.
        'img-src': ['self', 'data:'],
        'font-src': ['self'],
        'connect-src': ['self'],
        'base-uri': ['none'],
        'form-action': ['self'],
      },
    },
  },
}
