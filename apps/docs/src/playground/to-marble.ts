import { Frequencies } from '@orderwise/core';
import { inspect } from 'node-inspect-extracted';
import type { Marble } from './report';

const PILL_WIDTH = 14;
const LINE_WIDTH = 26;
const MOST_LINES = 6;

/** A short value is one line. A longer one gets a line for each of its members. */
export function toMarble(value: unknown): Marble {
  const all = linesOf(value);
  const lines = all.length > MOST_LINES ? [...all.slice(0, MOST_LINES - 1), '…'] : all;
  return {
    lines: lines.map((line) => (line.length > LINE_WIDTH ? `${line.slice(0, LINE_WIDTH - 1)}…` : line)),
    full: inspect(value),
  };
}

function linesOf(value: unknown): string[] {
  if (value instanceof Frequencies) {
    return value.size === 0 ? ['empty'] : value.top(MOST_LINES + 1).map(([key, n]) => `${glance(key)}: ${n}`);
  }
  if (isRecord(value) && Object.keys(value).length > 0) {
    return Object.entries(value).map(([name, member]) => `${name}: ${glance(member)}`);
  }
  const line = glance(value);
  return Array.isArray(value) && line.length > PILL_WIDTH
    ? value.slice(0, MOST_LINES + 1).map((member) => glance(member))
    : [line];
}

/** Drops the names of properties, and the quotes around words. */
function glance(value: unknown, depth = 2): string {
  if (typeof value === 'string' && /^[\p{L}/]/u.test(value)) return value;
  const inner = (member: unknown): string => glance(member, depth - 1);
  if (depth > 0 && Array.isArray(value)) return `[${value.slice(0, LINE_WIDTH).map(inner).join(', ')}]`;
  if (depth > 0 && isRecord(value)) return Object.values(value).map(inner).join(' ') || '{}';
  return inspect(value, { depth: 0, breakLength: Infinity }).split('\n')[0];
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
