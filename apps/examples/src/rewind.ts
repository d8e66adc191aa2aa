import { permutationParity } from '@orderwise/core';
import { orientFacets } from '@orderwise/core/geometry';
import { bunny, bunnyCredit } from './data/bunny.js';
import { flipAtRandom } from './rewind/flip-at-random.js';

function report(stage: string, faces: number[][]): void {
  const inverted = faces.filter((face, index) => permutationParity(bunny.cells[index], face) < 0);
  console.log(`${stage}: ${inverted.length} of the bunny's ${faces.length} faces are inside out.`);
}

const flipped = flipAtRandom(bunny.cells, 1);
report('Flipped at random', flipped);
report('After orientFacets', orientFacets(flipped));
console.log(`Data: ${bunnyCredit}`);
