import { flightsCredit } from './data/flights.js';
import { mergeCounts } from './redis/merge-counts.js';
import { runWorkers } from './redis/run-workers.js';

const [url] = process.argv.slice(2);
if (!url) {
  console.error('Usage: node dist/redis.js <the URL of a Redis that you may write to>');
  process.exit(2);
}

const reports = await runWorkers(url, 2);
const links = mergeCounts(reports.map((report) => report.links));

reports.forEach(({ pairs }, index) =>
  console.log(`Worker ${index + 1} passed ${pairs.length} airport pairs.`),
);
console.log(
  `Together: ${reports.flatMap(({ pairs }) => pairs).length} pairs. The airports with the most links:`,
);
for (const [airport, count] of links.top(3)) console.log(`  ${airport} ${count}`);
console.log(`Data: ${flightsCredit}`);
