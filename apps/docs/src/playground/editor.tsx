import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { useEffect, useRef, type ReactNode } from 'react';

// Tab is left unbound, so that the keyboard can always leave the editor.
const extensions = [
  javascript({ typescript: true }),
  history(),
  lineNumbers(),
  bracketMatching(),
  EditorView.lineWrapping,
  keymap.of([...defaultKeymap, ...historyKeymap]),
  EditorView.contentAttributes.of({ 'aria-label': 'Example code', tabindex: '0' }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, color: 'var(--muted)' },
      { tag: tags.keyword, color: 'var(--code-keyword)' },
      { tag: [tags.string, tags.regexp], color: 'var(--code-string)' },
      { tag: [tags.number, tags.bool], color: 'var(--code-number)' },
      {
        tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
        color: 'var(--code-function)',
      },
    ]),
  ),
  EditorView.theme({
    '&.cm-focused': { outline: '2px solid var(--accent)', outlineOffset: '-2px' },
    '.cm-scroller': { font: 'inherit' },
    '.cm-content': { padding: '0.75rem 0', caretColor: 'var(--ink) !important' },
    '.cm-gutters': { minWidth: '2rem', border: 'none', background: 'var(--panel)', color: 'var(--muted)' },
    '.cm-line': { padding: '0 1rem 0 0.75rem' },
    '.cm-lineNumbers': { flex: '1' },
  }),
];

interface EditorProps {
  initialCode: string;
  onChange: (code: string) => void;
}

export default function Editor({ initialCode, onChange }: EditorProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const listener = EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) onChange(state.doc.toString());
    });
    const view = new EditorView({
      parent: parent.current ?? undefined,
      doc: initialCode,
      extensions: [extensions, listener],
    });
    return () => view.destroy();
  }, [initialCode, onChange]);
  return <div ref={parent} />;
}
