// One worker: it takes its share of the routes, and prints a report as JSON.
import { frequencies } from '@orderwise/rxjs';
import { from, lastValueFrom, mergeAll, toArray } from 'rxjs';
import { readRoutes } from '../data/flights.js';
import { connect } from './connect.js';
import { distinctAcrossWorkers } from './distinct-across-workers.js';

const [url, seen, share, shares] = process.argv.slice(2);
const routes = readRoutes().filter((_, index) => index % Number(shares) === Number(share));

const redis = await connect(url);
try {
  const pairs = await lastValueFrom(from(routes).pipe(distinctAcrossWorkers(redis, seen), toArray()));
  const links = await lastValueFrom(from(pairs).pipe(mergeAll(), frequencies({ emit: 'complete' })));
  console.log(JSON.stringify({ pairs, links }));
} finally {
  if (redis.isOpen) redis.destroy();
}
