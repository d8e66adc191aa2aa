import type { Options, ThemeConfig } from '@docusaurus/preset-classic';
import type { Config } from '@docusaurus/types';
import { apiReference } from './plugins/api-reference';
import { datasets } from './plugins/datasets';
import { prismTheme } from './src/css/prism-theme';

export default {
  title: 'Orderwise',
  tagline: 'RxJS operators that dedupe by contents, count without copying and sort around pinned rows.',
  favicon: 'img/logo.svg',
  url: process.env.DOCS_URL || 'http://localhost',
  baseUrl: process.env.DOCS_BASE_URL || '/',
  trailingSlash: true,
  onBrokenLinks: 'throw',
  onBrokenAnchors: 'throw',
  onDuplicateRoutes: 'throw',
  markdown: { hooks: { onBrokenMarkdownLinks: 'throw' } },
  future: {
    faster: {
      swcJsLoader: true,
      swcJsMinimizer: true,
      lightningCssMinimizer: true,
      rspackBundler: true,
      mdxCrossCompilerCache: true,
    },
  },
  presets: [
    [
      'classic',
      {
        docs: { sidebarPath: './sidebars.ts', breadcrumbs: false },
        blog: false,
        theme: { customCss: './src/css/site.css' },
      } satisfies Options,
    ],
  ],
  plugins: [datasets, ...apiReference],
  themes: [
    [
      '@easyops-cn/docusaurus-search-local',
      { hashed: true, indexBlog: false, explicitSearchResultPath: true },
    ],
  ],
  themeConfig: {
    colorMode: { respectPrefersColorScheme: true },
    prism: { theme: prismTheme, additionalLanguages: ['bash'] },
    navbar: {
      title: 'Orderwise',
      logo: { alt: '', src: 'img/logo.svg', width: 28, height: 28 },
      items: [
        { type: 'docSidebar', sidebarId: 'manual', label: 'Manual' },
        { type: 'docSidebar', sidebarId: 'demos', label: 'Demos' },
        { to: '/docs/benchmarks', label: 'Benchmarks' },
        { type: 'docSidebar', sidebarId: 'api', label: 'API' },
      ],
    },
    footer: { copyright: 'Orderwise is open source under the MIT licence.' },
  } satisfies ThemeConfig,
} satisfies Config;
