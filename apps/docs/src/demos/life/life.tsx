import { step } from '@orderwise/examples/life';
import { useMemo, useState, type ReactNode } from 'react';
import { map, merge, scan, startWith, Subject } from 'rxjs';
import { formatNumber } from '../../format-number';
import { useLatest } from '../use-latest';
import { usePlayback } from '../use-playback';
import styles from './life.module.css';
import { patterns } from './patterns';

const names = Object.keys(patterns);

export function Life(): ReactNode {
  const { ticks, button } = usePlayback(80);
  const [steps] = useState(() => new Subject<void>());
  const [name, setName] = useState(names[0]);
  const generations = useMemo(
    () =>
      merge(ticks, steps).pipe(
        scan((cells) => step(cells), patterns[name]),
        startWith(patterns[name]),
        map((cells, generation) => ({ cells, generation })),
      ),
    [ticks, steps, name],
  );
  const { cells = [], generation = 0 } = useLatest(generations) ?? {};
  return (
    <div className="panel">
      <div className="panel-bar">
        <span>
          Generation <b>{formatNumber(generation)}</b> has <b>{formatNumber(cells.length)}</b> cells
        </span>
        <select aria-label="Pattern" value={name} onChange={(event) => setName(event.target.value)}>
          {names.map((option) => (
            <option key={option}>{option}</option>
          ))}
        </select>
        <button onClick={() => steps.next()}>Step</button>
        {button}
      </div>
      <svg className={styles.board} viewBox="-24 -20 48 46" role="img" aria-label="The living cells">
        <path d={cells.map(([x, y]) => `M${x} ${y}h.88v.88h-.88z`).join('')} />
      </svg>
    </div>
  );
}
