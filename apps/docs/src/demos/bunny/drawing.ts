import { sortKeepingFixed } from '@orderwise/core';
import { buffer, concatMap, defer, from, map, scan, Subject, takeWhile, tap, type Observable } from 'rxjs';
import type { Mesh } from '../use-dataset';
import { uniqueEdges, type Edge } from './unique-edges';

export interface Drawing {
  /** The edges that have gone into the operator, and those that have come out. */
  offered: number;
  passed: number;
  /** The edges that came out, a list for each batch. */
  strokes: Edge[][];
}

/** Feeds the faces to {@link uniqueEdges} from the ground up, as many at a time as `batchSizes` says. */
export function drawing({ cells, positions }: Mesh, batchSizes: Observable<number>): Observable<Drawing> {
  const faces = sortKeepingFixed(cells, { by: ([vertex]) => positions[vertex][1] });
  return defer(() => {
    const batchEnds = new Subject<void>();
    let fed = 0;
    const nextBatch = (size: number): Observable<(typeof faces)[number]> =>
      from(faces.slice(fed, (fed = Math.min(fed + size, faces.length)))).pipe(
        tap({ complete: () => batchEnds.next() }),
      );
    return batchSizes.pipe(
      takeWhile(() => fed < faces.length),
      concatMap(nextBatch),
      uniqueEdges(),
      buffer(batchEnds),
      scan((strokes: Edge[][], edges) => [...strokes, edges], []),
      map((strokes) => ({ offered: 3 * fed, passed: strokes.flat().length, strokes })),
    );
  });
}
