import PlainCodeBlock from '@theme-original/CodeBlock';
import type { Props } from '@theme/CodeBlock';
import { lazy, Suspense, type ReactNode } from 'react';

const Playground = lazy(() => import('../../playground/playground'));
const Exhibit = lazy(() => import('../../playground/exhibit'));

/** A fence marked `live` can be edited. One marked `watch=<operator>` is run, and that operator drawn. */
export default function CodeBlock(props: Props): ReactNode {
  const words = props.metastring?.split(' ') ?? [];
  const watched = words.find((word) => word.startsWith('watch='))?.slice('watch='.length);
  const plain = <PlainCodeBlock {...props} />;
  if (!watched && !words.includes('live')) return plain;
  // These blocks show their real output. The output that they state is for the tests.
  const code = String(props.children)
    .replace(/ *\/\/ →.*/g, '')
    .trim();
  return (
    <Suspense fallback={plain}>
      {watched ? <Exhibit code={code} watched={watched} /> : <Playground key={code} original={code} />}
    </Suspense>
  );
}
