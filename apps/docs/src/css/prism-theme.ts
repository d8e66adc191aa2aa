import type { PrismTheme } from 'prism-react-renderer';

/** The colours are variables from site.css, so one theme serves both modes, and the editor matches it. */
export const prismTheme: PrismTheme = {
  plain: { color: 'var(--ink)', backgroundColor: 'var(--panel)' },
  styles: [
    { types: ['comment'], style: { color: 'var(--muted)' } },
    { types: ['keyword', 'tag'], style: { color: 'var(--code-keyword)' } },
    { types: ['string', 'attr-value', 'regex'], style: { color: 'var(--code-string)' } },
    { types: ['number', 'boolean'], style: { color: 'var(--code-number)' } },
    { types: ['function'], style: { color: 'var(--code-function)' } },
  ],
};
