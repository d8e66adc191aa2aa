/* eslint-disable @typescript-eslint/no-require-imports -- require is what this program tests */
const { mainJob } = require('./main-job.js');

const results = mainJob({
  rxjs: require('rxjs'),
  operators: require('@orderwise/rxjs'),
  core: require('@orderwise/rxjs/core'),
  geometry: require('@orderwise/rxjs/core/geometry'),
});

console.log(JSON.stringify({ results }));
