// Prints how many distinct copies there are of each export of the given modules, over import and require.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const copies = {};

for (const specifier of process.argv.slice(2)) {
  for (const module of [await import(specifier), require(specifier)]) {
    for (const [name, value] of Object.entries(module)) (copies[name] ??= new Set()).add(value);
  }
}

console.log(JSON.stringify(copies, (_, value) => (value instanceof Set ? value.size : value)));
