import { memo, useMemo, useState, type ReactNode } from 'react';
import { interval, map, of } from 'rxjs';
import { formatNumber } from '../../format-number';
import type { Mesh } from '../use-dataset';
import { useLatest } from '../use-latest';
import { WithDataset } from '../with-dataset';
import { drawing } from './drawing';
import styles from './bunny.module.css';
import { wireframePaths } from './wireframe-paths';
import type { Edge } from './unique-edges';

const BANDS = 5;

export function Bunny(): ReactNode {
  return <WithDataset name="bunny">{(mesh) => <Wireframe mesh={mesh} />}</WithDataset>;
}

function Wireframe({ mesh }: { mesh: Mesh }): ReactNode {
  // Motion that the reader asks for with the button is always shown.
  const [take, setTake] = useState(() => ({
    isInstant: matchMedia('(prefers-reduced-motion: reduce)').matches,
  }));
  const frames = useMemo(
    () => drawing(mesh, take.isInstant ? of(Infinity) : interval(30).pipe(map(() => 30))),
    [mesh, take],
  );
  const { offered = 0, passed = 0, strokes = [] } = useLatest(frames) ?? {};
  return (
    <>
      <div className="panel-bar">
        <span>
          <b>{formatNumber(offered)}</b> edges in, <b>{formatNumber(passed)}</b> distinct ones out
        </span>
        <button onClick={() => setTake({ isInstant: false })}>Draw again</button>
      </div>
      <svg
        className={styles.wireframe}
        viewBox="-5.9 -10.3 11.6 11.3"
        role="img"
        aria-label="Wireframe of a rabbit"
      >
        {strokes.map((edges, index) => (
          <Stroke key={index} positions={mesh.positions} edges={edges} />
        ))}
      </svg>
    </>
  );
}

const Stroke = memo(function Stroke({
  positions,
  edges,
}: {
  positions: Mesh['positions'];
  edges: Edge[];
}): ReactNode {
  return (
    <g>
      {wireframePaths(positions, edges, BANDS).map(
        (path, band) => path && <path key={band} d={path} opacity={((band + 1) / BANDS) ** 1.6} />,
      )}
    </g>
  );
});
