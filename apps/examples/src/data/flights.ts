import { csvParse } from 'd3-dsv';
import { readDataset } from './read-dataset.js';

export type Route = [origin: string, destination: string];

export interface Flight {
  origin: string;
  destination: string;
}

export const flightsCredit = 'U.S. Bureau of Transportation Statistics, via vega-datasets';

/** The routes flown in the United States in 2008. Most are listed in both directions. */
export function readRoutes(): Route[] {
  return csvParse(readDataset('flights-airport.csv')).map((row) => [row.origin, row.destination]);
}

/** A sample of the flights of 2001. */
export function readFlights(): Flight[] {
  return JSON.parse(readDataset('flights-20k.json'));
}
