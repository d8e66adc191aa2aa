import { readDataset } from './read-dataset.js';

export interface Film {
  /** The data has titles such as 300 as numbers, and one is missing. */
  title: string | number | null;
  rating: number | null;
}

export const filmsCredit = 'movies.json of vega-datasets, with ratings from IMDB';

export function readFilms(): Film[] {
  const rows: { Title: Film['title']; 'IMDB Rating': Film['rating'] }[] = JSON.parse(
    readDataset('movies.json'),
  );
  return rows.map((row) => ({ title: row.Title, rating: row['IMDB Rating'] }));
}
