import adapter from '@sveltejs/adapter-static'

// A page that e2e/dashboard/lists.e2e.test.ts builds, to try what no page of the dashboard asks of <List>.
export default {
  kit: {
    adapter: adapter({ fallback: 'index.html' }),
    files: { lib: '../../src/lib', appTemplate: '../../src/app.html', assets: '../../static' },
  },
}
