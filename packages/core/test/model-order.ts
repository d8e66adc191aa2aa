// Order and pins, written the slow and obvious way. It shares no code with the engine.

const isBlank = (key) => key == null || Number.isNaN(key instanceof Date ? key.getTime() : key);

function rank(key) {
  if (isBlank(key)) return 5;
  if (key instanceof Date) return 2;
  return { boolean: 0, number: 1, bigint: 1, string: 3, object: 4 }[typeof key];
}

export function natural(a, b) {
  if (rank(a) !== rank(b) || isBlank(a)) return Math.sign(rank(a) - rank(b));
  if (!Array.isArray(a)) return a < b ? -1 : b < a ? 1 : 0;
  if (a.length === 0 || b.length === 0) return Math.sign(a.length - b.length);
  return natural(a[0], b[0]) || natural(a.slice(1), b.slice(1));
}

export function ordering({ by = (x) => x, compare = natural, descending, blanks, thenBy = [] } = {}) {
  return (x, y) => {
    const [a, b] = [by(x), by(y)];
    const first =
      isBlank(a) || isBlank(b)
        ? (isBlank(a) - isBlank(b)) * (blanks === 'first' ? -1 : 1)
        : descending
          ? compare(b, a)
          : compare(a, b);
    return thenBy.reduce((result, next) => result || ordering(next)(x, y), first);
  };
}

export function naiveArgsort(items, order) {
  const compare = ordering(order);
  return [...items.keys()].sort((i, j) => compare(items[i], items[j]));
}

export function naiveSort(items, { fixed = [], slot = () => undefined, ...order } = {}) {
  const { length } = items;
  const resolve = (index) => (index < 0 ? index + length : index);
  const isFixed = (i) => (Array.isArray(fixed) ? fixed.map(resolve).includes(i) : fixed(items[i], i));
  const sources = items.map((_, i) => (isFixed(i) ? i : undefined));
  const others = [...items.keys()].filter((i) => !isFixed(i));
  const slotted = others
    .filter((i) => slot(items[i]) !== undefined)
    .sort((i, j) => resolve(slot(items[i])) - resolve(slot(items[j])));

  // Walk the free places: take the next slotted item if it is due, or if there is only just room for the rest.
  const loose = others.filter((i) => !slotted.includes(i));
  const sorted = naiveArgsort(
    loose.map((i) => items[i]),
    order,
  ).map((i) => loose[i]);
  for (const place of others) {
    const isDue = slotted.length > 0 && (resolve(slot(items[slotted[0]])) <= place || sorted.length === 0);
    sources[place] = isDue ? slotted.shift() : sorted.shift();
  }
  return sources.map((i) => items[i]);
}
