import { liveSort, type Change, type Page, type Viewport } from '@orderwise/rxjs';
import { merge, startWith, type Observable } from 'rxjs';

export interface City {
  id: number;
  name: string;
  country: string;
  population: number;
  online: number;
}

export function cityPages(
  cities: City[],
  updates: Observable<Change<City>[]>,
  clicks: Observable<Change<City>>,
  viewport: Observable<Viewport>,
): Observable<Page<City>> {
  return merge(updates, clicks).pipe(
    startWith(cities.map((item): Change<City> => ({ type: 'upsert', item }))),
    liveSort({ id: (city) => city.id, by: (city) => city.online, descending: true, viewport }),
  );
}
