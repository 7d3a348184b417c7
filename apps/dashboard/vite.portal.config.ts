import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import tailwindcss from '@tailwindcss/vite'
import { defineConfig, type Plugin } from 'vite'
import { build } from './vite.config.ts'

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

/** The server sends these in place of the plain files, and compresses nothing itself. */
const precompress: Plugin = {
  name: 'precompress',
  generateBundle: {
    order: 'post',
    handler(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (!/\.(css|js)$/.test(file.fileName)) continue
        const source = gzipSync(file.type === 'chunk' ? file.code : file.source)
        this.emitFile({ type: 'asset', fileName: `${file.fileName}.gz`, source })
      }
    },
  },
}

// The customers' portal: one page, built apart so that /portal holds all of it and none of the dashboard.
export default defineConfig({
  root: here('src/portal'),
  // A proxy may publish it under any prefix.
  base: './',
  plugins: [tailwindcss(), svelte({ configFile: false }), precompress],
  resolve: { alias: { $lib: here('src/lib') } },
  build: { ...build, outDir: here('build/portal'), emptyOutDir: true },
})
