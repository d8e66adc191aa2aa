// Walks two values side by side. It stops at the first difference, and skips parts that are identical.
import { isTypedArray, type TypedArray } from '../arguments/iterables.js';
import type { Code } from './codes/code.js';
import { areIdentical, haveSameNames, shapeOf } from './codes/shapes.js';
import { encode } from './encode.js';
import { identicalPrefix } from './identical-prefix.js';
import {
  Contents,
  ignoresOrder,
  ignoresRepeats,
  isLooseAtTop,
  isLooseInside,
  isObject,
} from './kinds/contents.js';
import { bareKeys, isBareArray, mayBeBareRecord, read } from './kinds/read.js';
import type { Rules } from './rules.js';
import { COSTLY_PART, LONG_TYPED_ARRAY, SHALLOW_DEPTH, WASTED_MEMBERS, WIDE_RECORD } from './thresholds.js';
import { GIVE_UP, Trail } from './trail.js';

/** The state of one comparison. Most are short, and an object literal is quicker to make than a class's instance. */
interface Walk {
  readonly rules: Rules;
  depth: number;
  trail: Trail | undefined;
  /** The number of members compared. */
  work: number;
  /** The members spent on bags whose order did not match: compared in vain, or encoded. */
  wasted: number;
  /** Costly pairs that proved the same, at strict places and at loose ones. With these, shared parts take linear time. */
  proven: { strict: Pairs; loose: Pairs } | undefined;
}

type Pairs = Map<object, Set<object>>;

/** What a call to the encoder costs, beside the members that it reads. */
const MEMBERS_PER_CALL = 16;

/** Whether two values are the same. The first may be what `copy` made. */
export function areSame(a: unknown, b: unknown, rules: Rules): boolean {
  const walk: Walk = { rules, depth: 0, trail: undefined, work: 0, wasted: 0, proven: undefined };
  const loose = isLooseAtTop(rules);
  try {
    return same(a, b, loose, walk);
  } catch {
    // The encoder answers for values that are deep, cyclic or much reordered. If a part threw, it finds which.
    return sameCodes(a, b, loose, walk);
  }
}

function same(a: unknown, b: unknown, loose: boolean, walk: Walk): boolean {
  if (isObject(a) && isObject(b)) return a === b || sameObjects(a, b, loose, walk);
  // An instance may stand for a leaf.
  return walk.rules.replacer ? sameWhenRead(a, b, loose, walk) : sameLeaves(a, b);
}

function sameLeaves(a: unknown, b: unknown): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b));
}

function sameObjects(a: object, b: object, loose: boolean, walk: Walk): boolean {
  if (walk.proven && provenPairs(loose, walk).get(a)?.has(b)) return true;
  const workBefore = walk.work;
  walk.depth++;
  if (walk.depth > SHALLOW_DEPTH) {
    walk.trail ??= new Trail();
    walk.trail.enter(b, walk.depth);
  }
  const isSame = sameBare(a, b, loose, walk) ?? sameWhenRead(a, b, loose, walk);
  walk.depth--;
  if (isSame && walk.work - workBefore >= COSTLY_PART) {
    const pairs = provenPairs(loose, walk);
    pairs.set(a, (pairs.get(a) ?? new Set<object>()).add(b));
  }
  return isSame;
}

function provenPairs(loose: boolean, walk: Walk): Pairs {
  walk.proven ??= { strict: new Map(), loose: new Map() };
  return loose ? walk.proven.loose : walk.proven.strict;
}

/** The answer for two arrays in order, or two records whose keys line up. Anything else is `undefined`. */
function sameBare(a: object, b: object, loose: boolean, walk: Walk): boolean | undefined {
  const { rules } = walk;
  if (isBareArray(b, rules))
    return !loose && isBareArray(a, rules) ? sameLists(a, b, false, walk) : undefined;
  if (!mayBeBareRecord(b, rules)) return undefined;

  const names = bareKeys(a, rules);
  if (names) {
    // Wide records tend to begin with an id, and two look-ups cost far less than reading all the values.
    if (names.length >= WIDE_RECORD && differInLeaf(a, b, names[0])) return false;
    return sameFields(names, Object.values(a), b, loose, walk);
  }
  const isCopiedRecord = a instanceof Contents && a.layout === 'record' && a.type === undefined;
  return isCopiedRecord ? sameFields(a.names, a.members as unknown[], b, loose, walk) : undefined;
}

function differInLeaf(a: object, b: object, name: string): boolean {
  const left = (a as Record<string, unknown>)[name];
  const right = (b as Record<string, unknown>)[name];
  return !isObject(left) && !isObject(right) && !sameLeaves(left, right);
}

/** `undefined` if the keys do not line up. */
function sameFields(
  names: readonly string[],
  values: readonly unknown[],
  b: object,
  loose: boolean,
  walk: Walk,
): boolean | undefined {
  walk.work += names.length;
  let i = 0;
  // In `for…in`, and only there, V8 reads `b[name]` and tests for an own key without a look-up.
  for (const name in b) {
    if (i === names.length || name !== names[i]) return undefined;
    if (!Object.prototype.hasOwnProperty.call(b, name)) return undefined;
    const value = (b as Record<string, unknown>)[name];
    if (value !== values[i] && !same(values[i], value, loose, walk)) return false;
    i++;
  }
  return i === names.length;
}

function sameWhenRead(left: unknown, right: unknown, loose: boolean, walk: Walk): boolean {
  const { rules } = walk;
  const a = isObject(left) ? read(left, rules) : left;
  const b = isObject(right) ? read(right, rules) : right;
  if (!(a instanceof Contents && b instanceof Contents)) return sameLeaves(a, b);
  if (a.type !== b.type || a.layout !== b.layout) return false;
  if (ignoresOrder(a.layout, loose)) return sameBags(a, b, loose, walk);
  if (isTypedArray(a.members) && isTypedArray(b.members)) return sameNumbers(a.members, b.members, walk);
  const members = a.layout === 'record' ? inOrderOf(a.names, b) : b.members;
  return members !== undefined && sameLists(a.members, members, isLooseInside(a.layout, loose, rules), walk);
}

/** A record's values in the order of these names, if they are its names. */
function inOrderOf(names: readonly string[], record: Contents): ArrayLike<unknown> | undefined {
  if (areIdentical(names, record.names)) return record.members;
  if (names.length !== record.names.length) return undefined;
  const wanted = shapeOf(names);
  const given = shapeOf(record.names);
  if (!haveSameNames(wanted, given)) return undefined;
  const values = new Array<unknown>(names.length);
  wanted.order.forEach((index, i) => {
    values[index] = record.members[given.order[i]];
  });
  return values;
}

function sameLists(a: ArrayLike<unknown>, b: ArrayLike<unknown>, loose: boolean, walk: Walk): boolean {
  const { length } = a;
  if (length !== b.length) return false;
  walk.work += length;
  for (let i = 0; i < length; i++) {
    const left = a[i];
    const right = b[i];
    if (left !== right && !same(left, right, loose, walk)) return false;
  }
  return true;
}

/** A loop of its own, since one that has met arrays as well is several times slower. */
function sameNumbers(a: TypedArray, b: TypedArray, walk: Walk): boolean {
  const { length } = a;
  if (length !== b.length) return false;
  walk.work += length;
  const start = length < LONG_TYPED_ARRAY ? 0 : identicalPrefix(a, b);
  for (let i = start; i < length; i++) {
    if (a[i] !== b[i] && !sameLeaves(a[i], b[i])) return false;
  }
  return true;
}

/** Members mostly come in the same order, so those that match where they stand are set aside. Codes settle the rest. */
function sameBags(a: Contents, b: Contents, loose: boolean, walk: Walk): boolean {
  const dropsRepeats = ignoresRepeats(a.layout, loose, walk.rules);
  const { length } = a.members;
  if (length !== b.members.length) return dropsRepeats && samePartCodes(a, b, loose, walk);

  const inside = isLooseInside(a.layout, loose, walk.rules);
  const left: unknown[] = [];
  const right: unknown[] = [];
  walk.work += length;
  for (let i = 0; i < length; i++) {
    const workBefore = walk.work;
    if (same(a.members[i], b.members[i], inside, walk)) continue;
    checkWaste(walk);
    walk.wasted += walk.work - workBefore;
    left.push(a.members[i]);
    right.push(b.members[i]);
  }
  if (left.length === 0) return true;
  // A member left over may repeat one that was set aside.
  if (dropsRepeats) return samePartCodes(a, b, loose, walk);
  // A single pair that is left over is already known to differ.
  return left.length > 1 && samePartCodes(a.withMembers(left), b.withMembers(right), loose, walk);
}

/** Bags could go over one large shared part again and again. Past a limit, the whole values are encoded once instead. */
function checkWaste(walk: Walk): void {
  if (walk.wasted > WASTED_MEMBERS) throw GIVE_UP;
}

function samePartCodes(a: Contents, b: Contents, loose: boolean, walk: Walk): boolean {
  checkWaste(walk);
  return sameCodes(a, b, loose, walk);
}

function sameCodes(a: unknown, b: unknown, loose: boolean, walk: Walk): boolean {
  const first = encodeFor(walk, a, loose);
  // The next call reuses the buffer.
  const words = first.words.slice(0, first.length);
  return encodeFor(walk, b, loose).matches(words, 0);
}

function encodeFor(walk: Walk, value: unknown, loose: boolean): Code {
  const code = encode(value, walk.rules, loose);
  walk.wasted += code.cost + MEMBERS_PER_CALL;
  walk.work += code.cost;
  return code;
}
