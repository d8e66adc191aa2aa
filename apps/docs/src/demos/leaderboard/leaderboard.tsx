import { useMemo, useState, type ReactNode } from 'react';
import { auditTime, concat, connect, map, range, switchMap, zipWith } from 'rxjs';
import { formatNumber } from '../../format-number';
import { useLatest } from '../use-latest';
import { usePlayback } from '../use-playback';
import { WithDataset } from '../with-dataset';
import styles from './leaderboard.module.css';
import { standings, type Flight } from './standings';

const WINDOW_SIZES = [200, 1000, 5000];
const FLIGHTS_PER_TICK = 50;

export function Leaderboard(): ReactNode {
  return <WithDataset name="flights">{(flights) => <Race flights={flights} />}</WithDataset>;
}

function Race({ flights }: { flights: Flight[] }): ReactNode {
  const { ticks, button } = usePlayback(800);
  const [windowSize, setWindowSize] = useState(WINDOW_SIZES[1]);
  const frames = useMemo(() => {
    // The window is filled at once, so there is something to see while paused. The flights then loop.
    const later = ticks.pipe(
      switchMap((_, tick) => range(windowSize + tick * FLIGHTS_PER_TICK, FLIGHTS_PER_TICK)),
    );
    return concat(range(0, windowSize), later).pipe(
      map((index) => flights[index % flights.length]),
      connect((replay) => replay.pipe(standings(windowSize), zipWith(replay))),
      auditTime(0),
    );
  }, [flights, ticks, windowSize]);
  const [{ leaders, airports }, [date]] = useLatest(frames) ?? [{ leaders: [], airports: 0 }, ['']];

  return (
    <>
      <div className="panel-bar">
        <span>
          <b>{date}</b>, {airports} airports in the window
        </span>
        <select
          aria-label="Window"
          value={windowSize}
          onChange={(event) => setWindowSize(Number(event.target.value))}
        >
          {WINDOW_SIZES.map((size) => (
            <option key={size} value={size}>
              Last {formatNumber(size)} flights
            </option>
          ))}
        </select>
        {button}
      </div>
      <div className={styles.board} role="list" aria-label="Busiest airports">
        {leaders
          .map(([airport, departures], rank) => ({ airport, departures, rank }))
          // An element that moves in the document loses its transition, so only its transform tells its rank.
          .sort((a, b) => a.airport.localeCompare(b.airport))
          .map(({ airport, departures, rank }) => (
            <div
              key={airport}
              role="listitem"
              aria-posinset={rank + 1}
              aria-setsize={leaders.length}
              style={{ transform: `translateY(${rank * 100}%)` }}
            >
              <b>{airport}</b>
              <span className={styles.track}>
                <span
                  className={rank === 0 ? styles.first : undefined}
                  style={{ width: `${(100 * departures) / leaders[0][1]}%` }}
                />
              </span>
              <span>{departures}</span>
            </div>
          ))}
      </div>
    </>
  );
}
