import { sveltekit } from '@sveltejs/kit/vite'
import tailwindcss from '@tailwindcss/vite'
import { type BuildEnvironmentOptions, defineConfig } from 'vite'

const platform = process.env.APIKEE_PUBLIC_URL ?? 'http://127.0.0.1:3000'

export const build: BuildEnvironmentOptions = {
  // The content security policy allows no font as a data: URL.
  assetsInlineLimit: 0,
  license: { fileName: 'THIRD-PARTY-LICENSES.txt' },
  // The app is one file on purpose: see svelte.config.js.
  chunkSizeWarningLimit: 1500,
  reportCompressedSize: false,
  rolldownOptions: {
    checks: { pluginTimings: false },
    // Compiles only the parts of bits-ui that are used.
    experimental: { lazyBarrel: true },
  },
}

export default defineConfig({
  plugins: [tailwindcss(), sveltekit()],
  build,
  // The Host header is left as it is, so that the platform sees a same-origin request.
  server: { proxy: { '/readyz': platform, '/trpc': { target: platform, changeOrigin: false } } },
})
