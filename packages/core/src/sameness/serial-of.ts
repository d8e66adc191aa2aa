const weak = new WeakMap<object, number>();
const strong = new Map<unknown, number>();
let issued = 0;

/** A number that stands for this very object, function or symbol, without keeping it alive. */
export function serialOf(value: unknown): number {
  let serial = weak.get(value as object) ?? strong.get(value);
  if (serial === undefined) {
    serial = issued++;
    try {
      weak.set(value as object, serial);
    } catch {
      // Registered symbols cannot be weak keys, nor any symbol in older engines.
      strong.set(value, serial);
    }
  }
  return serial;
}
