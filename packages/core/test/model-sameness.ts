// The table of sameness rules, written the slow and obvious way. It shares no code with the engine.

function sameBag(a, b, same) {
  const rest = [...b];
  const matched = a.every((x) => {
    const i = rest.findIndex((y) => same(x, y));
    return i >= 0 && rest.splice(i, 1);
  });
  return matched && rest.length === 0;
}

function kind(value) {
  if (Array.isArray(value)) return 'array';
  if (value instanceof DataView) return 'DataView';
  if (ArrayBuffer.isView(value)) return value[Symbol.toStringTag];
  const builtIn = [ArrayBuffer, Set, Map, Date, RegExp].find((type) => value instanceof type);
  return builtIn?.name ?? Object.getPrototypeOf(value) ?? Object.prototype;
}

const bytes = (x) =>
  String(x instanceof DataView ? new Uint8Array(x.buffer, x.byteOffset, x.byteLength) : new Uint8Array(x));

export function same(a, b, options = {}, nested = false) {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return [a].includes(b);
  if (kind(a) !== kind(b)) return false;
  const here = (x, y) => same(x, y, options, nested);
  const inside = (x, y) => same(x, y, options, true);
  if (a instanceof ArrayBuffer || a instanceof DataView) return bytes(a) === bytes(b);
  if (Array.isArray(a) || ArrayBuffer.isView(a)) {
    const [xs, ys] = [[...a], [...b]];
    if (options.ignoreOrder !== 'deep' && (!options.ignoreOrder || nested)) {
      return xs.length === ys.length && xs.every((x, i) => inside(x, ys[i]));
    }
    if (!options.ignoreRepeats) return sameBag(xs, ys, inside);
    return xs.every((x) => ys.some((y) => inside(x, y))) && ys.every((y) => xs.some((x) => inside(x, y)));
  }
  if (a instanceof Set) return sameBag([...a], [...b], inside);
  if (a instanceof Map) return sameBag([...a], [...b], (x, y) => here(x[0], y[0]) && here(x[1], y[1]));
  if (a instanceof Date) return here(a.getTime(), b.getTime());
  if (a instanceof RegExp) return String(a) === String(b);
  const sameProperties = () =>
    sameBag(Object.entries(a), Object.entries(b), (x, y) => x[0] === y[0] && here(x[1], y[1]));
  if (kind(a) === Object.prototype) return sameProperties();
  if (a instanceof Error) return a.message === b.message && sameProperties();
  if (a.toJSON) return here(a.toJSON(), b.toJSON());
  return Object.keys(a).length > 0 ? sameProperties() : a === b;
}

export const indexOfSame = (list, value, options) => list.findIndex((other) => same(other, value, options));

export const naiveUnique = (list, options) =>
  list.filter((value, i) => indexOfSame(list, value, options) === i);

/** Adds to a list of `[key, count]`, dropping a key at 0. Returns a new list. */
export function naiveAdd(entries, key, amount, options) {
  const i = entries.findIndex(([other]) => same(other, key, options));
  const next = i < 0 ? [...entries, [key, amount]] : entries.with(i, [entries[i][0], entries[i][1] + amount]);
  return next.filter(([, count]) => count > 0);
}

export const naiveTop = (entries, k) => entries.toSorted((a, b) => b[1] - a[1]).slice(0, k);
