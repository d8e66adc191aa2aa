import { randomLcg } from 'd3-random';

/** Turns about half of the faces over. The first is spared, because `orientFacets` follows it. */
export function flipAtRandom(faces: number[][], seed: number): number[][] {
  const random = randomLcg(seed);
  return faces.map(([a, b, c], index) => (index > 0 && random() < 0.5 ? [b, a, c] : [a, b, c]));
}
