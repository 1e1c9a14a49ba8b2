import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { base } from './base.js';
import { markLineBreaks } from './line-breaks.js';
import { search } from './search.js';
import { sidebar } from './sidebar.js';

export default defineConfig({
  title: 'Hatfield',
  description: 'The aperiodic hat tiling and procedural noise, in TypeScript',
  base,
  srcDir: 'out/pages',
  srcExclude: ['api/README.md'],
  outDir: 'dist',
  cacheDir: 'out/cache',
  // src/dead-links.ts checks the built pages instead, anchors included.
  ignoreDeadLinks: true,
  head: [['link', { rel: 'icon', href: `${base}app/icon.svg` }]],
  // The search index is one chunk, which loads only when the search opens.
  vite: { build: { chunkSizeWarningLimit: 1500 } },
  markdown: {
    // The anchors of a repository view, so that one link serves both.
    anchor: { slugify: slug },
    config: markLineBreaks,
    // The usual dark theme has faint comments.
    theme: { light: 'github-light', dark: 'github-dark-default' },
  },
  themeConfig: {
    logo: { src: '/app/icon.svg', alt: '' },
    nav: [
      { text: 'Manual', link: '/install' },
      { text: 'API', link: '/packages', activeMatch: '^/(api/|packages)' },
      { text: 'Explorer', link: '/app/', target: '_self' },
    ],
    sidebar: sidebar(),
    outline: [2, 3],
    search,
    footer: { message: 'MIT licence' },
  },
});
