import { distinctUnordered } from '@orderwise/rxjs';
import { mergeMap, type OperatorFunction } from 'rxjs';

export type Face = [number, number, number];
export type Edge = [number, number];

export function uniqueEdges(): OperatorFunction<Face, Edge> {
  return (faces) =>
    faces.pipe(
      mergeMap(([a, b, c]): Edge[] => [
        [a, b],
        [b, c],
        [c, a],
      ]),
      distinctUnordered(),
    );
}
