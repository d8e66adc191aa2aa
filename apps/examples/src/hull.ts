import { unique } from '@orderwise/core';
import { bunny, bunnyCredit } from './data/bunny.js';
import { convexHull } from './hull/convex-hull.js';

const hull = convexHull(bunny.positions);
const corners = unique(hull.flat());

console.log(
  `The hull of the bunny's ${bunny.positions.length} points has ${corners.length} corners and ${hull.length} faces.`,
);
console.log(`Data: ${bunnyCredit}`);
