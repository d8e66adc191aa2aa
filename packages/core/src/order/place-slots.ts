/**
 * Where slotted items go among `count` free places, given the place each asks for, in ascending order: the
 * first one open at or after it, pushed back from the end as far as the rest need.
 */
export function placeSlots(wanted: readonly number[], count: number): number[] {
  let next = 0;
  return wanted.map((place, i) => {
    next = Math.max(next, place) + 1;
    return Math.min(next - 1, count - wanted.length + i);
  });
}

/** An index that counts from the end if it is negative. */
export function fromEnd(index: number, length: number): number {
  return index < 0 ? index + length : index;
}
