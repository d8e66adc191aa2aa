import { formatNumber } from '../format-number';

export function formatTime(nanoseconds: number): string {
  if (nanoseconds < 1e3) return `${formatNumber(nanoseconds, 3)} ns`;
  if (nanoseconds < 1e6) return `${formatNumber(nanoseconds / 1e3, 3)} µs`;
  return `${formatNumber(nanoseconds / 1e6, 3)} ms`;
}

export function formatRatio(ratio: number): string {
  return `${formatNumber(ratio, 3)}×`;
}
