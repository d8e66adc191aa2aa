import { expect, test } from 'vitest';
import * as core from '../index.js';

const { argsort, Counter, Deduplicator, equals, frequencies, HeavyHitters, permutationParity, permute } =
  core;
const {
  SortedView,
  sortKeepingFixed: sort,
  sortKeepingFixedInPlace,
  sortTogether,
  unique,
  ValueMap,
  ValueSet,
} = core;
const id = (row) => row.id;
const cycle = [];
cycle.push(cycle);
const WHOLE = 'it must be a whole number, 0 or more.';
const AMOUNT = 'it must be a number, 0 or more, that keeps the total finite.';
const ITERABLE = 'it must be an iterable.';
const NO_ORDER = 'has no natural order; select a number, string or Date with by, or pass compare.';
const RESULT = 'it must be a number: negative, 0 or positive.';
const ARRANGE = 'pass two arrangements of the same distinct values.';

// prettier-ignore
const typeErrors = [
  [() => equals(1, 1, true), 'equals: options is true; it must be an object.'],
  [() => unique([], null), 'unique: options is null; it must be an object.'],
  [() => core.hash(1, { ignoreOrder: 'yes' }), `hash: ignoreOrder is "yes"; it must be a boolean or 'deep'.`],
  [() => equals(1, 1, { ignoreRepeats: true }), 'equals: ignoreRepeats is true; it must be used with ignoreOrder.'],
  [() => new Counter({ ignoreOrder: true, ignoreRepeats: 1 }), 'Counter: ignoreRepeats is 1; it must be a boolean.'],
  [() => core.factorize([], { key: 'id' }), 'factorize: key is "id"; it must be a function.'],
  [() => unique(5), `unique: items is 5; ${ITERABLE}`],
  [() => frequencies(null), `frequencies: items is null; ${ITERABLE}`],
  [() => core.difference([], {}), `difference: b is an object; ${ITERABLE}`],
  [() => core.intersection([], [], { repeats: 'many' }), `intersection: repeats is "many"; it must be 'once', 'matched' or 'all'.`],
  [() => new Deduplicator({ renew: true, maxSize: 1 }), 'Deduplicator: renew is true; it must be used with ttl.'],
  [() => new Deduplicator({ maxSize: '5' }), `Deduplicator: maxSize is "5"; ${WHOLE}`],
  [() => new ValueMap(['ab']), 'ValueMap: an entry is "ab"; it must be a [key, value] pair.'],
  [() => new ValueSet().forEach(), 'ValueSet: the callback is undefined; it must be a function.'],
  [() => new ValueSet().union([1]), 'ValueSet: the other set is an array; it must be a Set, a Map or a ValueSet.'],
  [() => frequencies([], { weight: 2 }), 'frequencies: weight is 2; it must be a function.'],
  [() => frequencies([1], { weight: BigInt }), `frequencies: weight is 1n; ${AMOUNT}`],
  [() => frequencies([{}, { a: 1 }]).sorted(), `sorted: an object ${NO_ORDER}`],
  [() => new HeavyHitters(), 'HeavyHitters: capacity is undefined; it must be a whole number, 1 or more.'],
  [() => sort([], (a, b) => a - b), 'sortKeepingFixed: the order is a function; it must be an object: { by: fn } or { compare: fn }.'],
  [() => argsort([], { thenBy: [id] }), 'argsort: the order is a function; it must be an object: { by: fn } or { compare: fn }.'],
  [() => argsort([], { thenBy: {} }), 'argsort: thenBy is an object; it must be an array of orders.'],
  [() => sort([], { by: 'name' }), 'sortKeepingFixed: by is "name"; it must be a function.'],
  [() => sort([], { compare: new Intl.Collator() }), 'sortKeepingFixed: compare is an object; it must be a function.'],
  [() => sort([], { descending: 'desc' }), 'sortKeepingFixed: descending is "desc"; it must be a boolean.'],
  [() => sort([], { blanks: 'top' }), `sortKeepingFixed: blanks is "top"; it must be 'last' or 'first'.`],
  [() => sort([], { fixed: 0 }), 'sortKeepingFixed: fixed is 0; it must be a function or an array of indexes.'],
  [() => sort([], { slot: 0 }), 'sortKeepingFixed: slot is 0; it must be a function.'],
  [() => sort([1], { slot: () => false }), 'sortKeepingFixed: a slot is false; it must be an integer.'],
  [() => sort([{}]), `sortKeepingFixed: an object ${NO_ORDER}`],
  [() => sort([[1, Symbol('s')], [2]]), `sortKeepingFixed: Symbol(s) ${NO_ORDER}`],
  [() => core.compare(1, id), `compare: a function ${NO_ORDER}`],
  [() => sort([1, 2], { compare: (a, b) => a > b }), `sortKeepingFixed: the result of compare is false; ${RESULT}`],
  [() => core.comparator({ compare: () => {} })(1, 2), `comparator: the result of compare is undefined; ${RESULT}`],
  [() => sortKeepingFixedInPlace(Object.freeze([])), 'sortKeepingFixedInPlace: the list is an array; it must be a writable array or typed array (sortKeepingFixed copies any iterable).'],
  [() => sortTogether([1], [1]), `sortTogether: companions[0] is 1; ${ITERABLE}`],
  [() => sortTogether([2, 1], ['ab', 'cd']), 'sortTogether: companions[0] is "ab"; it must be a list: wrap a lone companion in an array.'],
  [() => new SortedView({}), 'SortedView: id is undefined; it must be a function.'],
  [() => new SortedView({ id }).upsert({ id: 1 }), `SortedView: an object ${NO_ORDER}`],
  [() => new SortedView({ id }).upsert({}), "SortedView: an item's id is undefined; it must be a value that tells the item from the others."],
];

// prettier-ignore
const rangeErrors = [
  ...[-1, NaN, 1.5].map((n) => [() => new Deduplicator({ maxSize: n }), `Deduplicator: maxSize is ${n}; ${WHOLE}`]),
  ...[-1, NaN].map((n) => [() => new Deduplicator({ ttl: n }), `Deduplicator: ttl is ${n}; it must be a number of milliseconds, 0 or more.`]),
  [() => new Deduplicator({ ttl: 1 }).admit(1, NaN), 'Deduplicator: the time is NaN; it must be a finite number.'],
  ...[-1, NaN, Infinity].map((n) => [() => frequencies([n], { weight: Number }), `frequencies: weight is ${n}; ${AMOUNT}`]),
  [() => new Counter().add('a', 1e308).add('b', 1e308), `Counter: n is 1e+308; ${AMOUNT}`],
  [() => new Counter().subtract('a', -1), `Counter: n is -1; ${AMOUNT}`],
  [() => new Counter().withCount(NaN), 'withCount: n is NaN; it must be a number, 0 or more.'],
  [() => frequencies([]).top(-1), `top: k is -1; ${WHOLE}`],
  ...[0, 1.5, Infinity].map((n) => [() => new HeavyHitters({ capacity: n }), `HeavyHitters: capacity is ${n}; it must be a whole number, 1 or more.`]),
  [() => new HeavyHitters({ capacity: 1 }).add('a', -1), `HeavyHitters: n is -1; ${AMOUNT}`],
  [() => sort([], { fixed: [0.5] }), 'sortKeepingFixed: a fixed index is 0.5; it must be an integer.'],
  [() => sort([1], { slot: () => NaN }), 'sortKeepingFixed: a slot is NaN; it must be an integer.'],
  [() => sort([cycle]), 'sortKeepingFixed: a key is cyclic or too deep; select a part of it with by.'],
  ...[2, -1, 0.5].map((n) => [() => permute('ab', [0, n]), `permute: indexes[1] is ${n}; it must be a whole number below 2, the number of items.`]),
  [() => sortTogether([1, 2], [[1, 2], [1]]), 'sortTogether: the length of companions[1] is 1; it must be 2, as for the keys.'],
  [() => permutationParity('aba', 'aab'), `permutationParity: from[2] repeats from[0]; ${ARRANGE}`],
  [() => permutationParity('ab', 'bb'), `permutationParity: to[1] repeats to[0]; ${ARRANGE}`],
  [() => permutationParity('ab', 'ac'), `permutationParity: to[1] is not in from; ${ARRANGE}`],
  [() => permutationParity('ab', 'a'), `permutationParity: from has length 2 and to has length 1; ${ARRANGE}`],
  [() => new SortedView({ id }).pin(1, 0.5), "SortedView: a pin's index is 0.5; it must be an integer."],
  [() => new SortedView({ id }).slice(NaN), 'SortedView: start is NaN; it must be an integer.'],
];

test.each([
  ...typeErrors.map(([call, message]) => [message, TypeError, call]),
  ...rangeErrors.map(([call, message]) => [message, RangeError, call]),
])('%s', (message, Type, call) => {
  expect(call).toThrow(new Type(message));
});
