import { lengthOf, unitAt } from '../../arguments/text.js';
import { SHAPE_CACHE, SHAPE_GUESSES, SHORT_LIST } from '../thresholds.js';

/** The names of a record, sorted. Records come in few shapes, so each is sorted once. */
export interface Shape {
  /** As the record has them. */
  readonly names: readonly string[];
  /** The indexes of the names, in sorted order. */
  readonly order: readonly number[];
  /** The length of all the names. */
  readonly characters: number;
  /** These are made when they are first asked for. */
  digest: number | undefined;
  signature: string | undefined;
  labels: readonly string[] | undefined;
}

/** What a shape takes beside its names, in characters. */
const SHAPE_WEIGHT = 256;

/** A full cache keeps what it has until this many times as much was made. Emptied at once, it would thrash. */
const PATIENCE = 8;

const FNV_PRIME = 16777619;

/** By a sample of a record's names, the shape that such a one last had. */
const guesses = /* @__PURE__ */ new Array<Shape | undefined>(SHAPE_GUESSES);

/** Shapes by a sample of all their names. */
const shapes = /* @__PURE__ */ new Map<number, Shape>();
/** The weight of the shapes that were made since both caches were last emptied. */
let madeWeight = 0;

export function shapeOf(names: readonly string[]): Shape {
  const place = names.length === 0 ? 0 : sampleOf(names.length, names[names.length - 1]) % SHAPE_GUESSES;
  const guess = guesses[place];
  if (guess && areIdentical(guess.names, names)) return guess;
  return cachedShapeOf(names, place);
}

/** Whether two shapes have the same names, in whatever order. */
export function haveSameNames(a: Shape, b: Shape): boolean {
  if (a === b) return true;
  if (a.order.length !== b.order.length) return false;
  for (let i = 0; i < a.order.length; i++) if (a.names[a.order[i]] !== b.names[b.order[i]]) return false;
  return true;
}

/** A number of 30 bits that is equal for shapes with the same names, and seldom for others. */
export function digestOf(shape: Shape): number {
  shape.digest ??= newDigest(shape);
  return shape.digest;
}

/** What a shape takes in memory, in characters. */
export function weightOf(shape: Shape): number {
  return SHAPE_WEIGHT + shape.characters;
}

/** Text that is equal for shapes with the same names. */
export function signatureOf(shape: Shape): string {
  shape.signature ??= JSON.stringify(shape.order.map((index) => shape.names[index]));
  return shape.signature;
}

/** The sorted names, each in quotes and with a colon. */
export function labelsOf(shape: Shape): readonly string[] {
  shape.labels ??= shape.order.map((index) => `${JSON.stringify(shape.names[index])}:`);
  return shape.labels;
}

function cachedShapeOf(names: readonly string[], place: number): Shape {
  let sample = 0;
  for (let i = 0; i < names.length; i++) sample = sampleOf(sample, names[i]);
  const known = shapes.get(sample);
  const shape = known && areIdentical(known.names, names) ? known : newShape(names);
  if (shape !== known) {
    if (!hasRoomFor(shape)) return shape;
    shapes.set(sample, shape);
  }
  guesses[place] = shape;
  return shape;
}

function newShape(names: readonly string[]): Shape {
  const order = names.map((_, index) => index);
  if (names.length > SHORT_LIST) order.sort((a, b) => (names[a] < names[b] ? -1 : 1));
  else sortByInsertion(order, names);
  const characters = names.reduce((sum, name) => sum + lengthOf(name), 0);
  return { names, order, characters, digest: undefined, signature: undefined, labels: undefined };
}

function hasRoomFor(shape: Shape): boolean {
  madeWeight += weightOf(shape);
  if (madeWeight > PATIENCE * SHAPE_CACHE) {
    guesses.fill(undefined);
    shapes.clear();
    madeWeight = weightOf(shape);
  }
  return madeWeight <= SHAPE_CACHE;
}

/** For a few names, a call to the native sort costs more than the sorting. */
function sortByInsertion(order: number[], names: readonly string[]): void {
  for (let i = 1; i < names.length; i++) {
    let j = i;
    for (; j > 0 && names[order[j - 1]] > names[i]; j--) order[j] = order[j - 1];
    order[j] = i;
  }
}

/** Mixes a name's length and its first, middle and last letters into a sample of 30 bits. */
function sampleOf(sample: number, name: string): number {
  const length = lengthOf(name);
  if (length === 0) return sample;
  const letters = (unitAt(name, 0) << 14) + (unitAt(name, length >> 1) << 7) + unitAt(name, length - 1);
  return (Math.imul(sample, 961) + (length << 21) + letters) & (2 ** 30 - 1);
}

function newDigest({ names, order }: Shape): number {
  let digest = 0;
  for (let i = 0; i < order.length; i++) {
    const name = names[order[i]];
    const length = lengthOf(name);
    for (let at = 0; at < length; at++) digest = Math.imul(digest ^ unitAt(name, at), FNV_PRIME);
    digest ^= length;
  }
  return digest >>> 2;
}

export function areIdentical(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
