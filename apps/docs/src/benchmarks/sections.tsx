import { Fragment, type ReactNode } from 'react';
import type { GrowthPoint } from '../../../bench/src/results';
import { formatNumber } from '../format-number';
import { Bars } from './bars';
import { results } from './results';
import { formatRatio, formatTime } from './units';

export function LiveSort(): ReactNode {
  const { update100k, update1M, resort100k } = results.liveSort;
  const time = (microseconds: number): { value: number; text: string } => ({
    value: microseconds,
    text: formatTime(1000 * microseconds),
  });
  return (
    <Bars
      bars={[
        { label: 'An update of 100,000 rows', tone: 'ours', ...time(update100k) },
        {
          label: 'An update of 1,000,000 rows',
          tone: 'ours',
          ...time(update1M),
          detail: `${formatRatio(update1M / update100k)} the first`,
        },
        {
          label: 'Sorting the 100,000 rows again',
          ...time(resort100k),
          detail: `${formatRatio(resort100k / update100k)} the first`,
        },
      ]}
    />
  );
}

export function Growth(): ReactNode {
  return results.growth.map(({ title, points }) => (
    <Fragment key={title}>
      <b>{title}</b>
      <Bars
        bars={points.map(({ size, nanoseconds, bytes }) => ({
          label: `${formatNumber(size)} items`,
          value: nanoseconds,
          text: `${formatTime(nanoseconds)}, ${bytes.toFixed(1)} B`,
          tone: 'ours',
        }))}
      />
    </Fragment>
  ));
}

export function GrowthCosts(): ReactNode {
  const across = (points: GrowthPoint[], read: (point: GrowthPoint) => number): string =>
    points.map((point) => formatNumber(Math.round(read(point)))).join(' → ');
  return (
    <Table
      head={['Input', 'Time, ns', 'Collector, ns', 'Fresh memory, B']}
      rows={results.growth.map(({ title, points }) => [
        title,
        across(points, ({ nanoseconds }) => nanoseconds),
        across(points, ({ collecting }) => collecting),
        across(points, ({ freshBytes }) => freshBytes),
      ])}
    />
  );
}

export function Soak(): ReactNode {
  const megabytes = (value: number): string => `${value.toFixed(1)} MB`;
  return (
    <Table
      head={['Operator', 'After 1 million', 'After 10 million', 'Furthest drift', 'Limit']}
      rows={results.soak.map(({ title, atOneMillion, atTenMillion, drift, limit }) => [
        title,
        ...[atOneMillion, atTenMillion, drift].map(megabytes),
        `${Math.abs(drift) > limit ? 'over' : 'within'} ${limit} MB`,
      ])}
    />
  );
}

export function Capacity(): ReactNode {
  return (
    <Table
      head={['Job', 'Distinct keys', 'Time', 'Memory']}
      rows={results.capacity.map(({ title, keys, seconds, megabytes }) => [
        title,
        formatNumber(keys),
        `${formatNumber(seconds, 3)} s`,
        `${formatNumber(megabytes, 3)} MB`,
      ])}
    />
  );
}

export function Bundles(): ReactNode {
  const kilobytes = (bytes: number): string => `${formatNumber(bytes / 1000, 3)} kB`;
  return (
    <Bars
      bars={results.bundles.map(({ name, bytes, limit = Infinity }) => ({
        label: name,
        value: bytes,
        text: kilobytes(bytes),
        detail:
          limit === Infinity
            ? undefined
            : `${bytes > limit ? 'over' : 'within'} its ${kilobytes(limit)} limit`,
        tone: bytes > limit ? 'miss' : 'ours',
      }))}
    />
  );
}

function Table({ head, rows }: { head: string[]; rows: string[][] }): ReactNode {
  return (
    <table tabIndex={0}>
      <thead>
        <tr>
          {head.map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells) => (
          <tr key={cells[0]}>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
