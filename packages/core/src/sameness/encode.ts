import { CodeOverflow, type Code } from './codes/code.js';
import type { Dictionary } from './codes/dictionary.js';
import { Encoder } from './codes/encoder.js';
import { encodeRow } from './codes/integer-rows.js';
import { copy } from './copy.js';
import { copyGraph } from './graph/copy-graph.js';
import { stagesOf } from './graph/stages.js';
import { writeGraph } from './graph/write-graph.js';
import { isLooseAtTop, isObject, type Contents } from './kinds/contents.js';
import { refusal } from './refuse.js';
import { replacingOnce, type Rules } from './rules.js';
import { KEPT_BYTES } from './thresholds.js';

const TOO_LARGE = 'takes over 2 GB, with each small shared part counted as a copy';

let idle: Encoder | undefined;
let busy = 0;

/** Whether a value is being encoded, as it is when a getter or `toJSON` calls the library. */
export function isEncoding(): boolean {
  return busy > 0;
}

/** The code of a value, valid until the next call. Codes can be compared if they were made under the same rules. */
export function encode(value: unknown, rules: Rules, loose = isLooseAtTop(rules)): Code {
  return encodeReplaced(rules.replacer ? replaced(value, rules) : value, rules, undefined, loose);
}

/** The first step of {@link encode} under a `replacer`: a copy with its results in place, which may be a leaf. */
export function replaced(value: unknown, rules: Rules): unknown {
  busy++;
  try {
    return copy(value, replacingOnce(rules));
  } finally {
    busy--;
  }
}

/** The second step. A dictionary shortens the code, which can then be compared only with others made under it. */
export function encodeReplaced(
  value: unknown,
  rules: Rules,
  dictionary: Dictionary | undefined,
  loose = isLooseAtTop(rules),
): Code {
  busy++;
  try {
    const row = Array.isArray(value) ? encodeRow(value, loose, rules) : undefined;
    return row ?? walk(value, rules, dictionary, loose);
  } catch (error) {
    throw error instanceof CodeOverflow ? refusal(rules, TOO_LARGE, undefined) : error;
  } finally {
    busy--;
  }
}

function walk(value: unknown, rules: Rules, dictionary: Dictionary | undefined, loose: boolean): Code {
  // A call from inside the walk finds no idle encoder, and one that throws never hands its own back.
  const encoder = idle ?? new Encoder();
  idle = undefined;
  encoder.rules = rules;
  encoder.dictionary = dictionary;
  write(encoder, value, loose, rules);
  encoder.dictionary = undefined;
  if (encoder.capacity <= KEPT_BYTES) idle = encoder;
  return encoder.code.seal();
}

function write(encoder: Encoder, value: unknown, loose: boolean, rules: Rules): void {
  try {
    if (encoder.writeTree(value, loose)) return;
  } catch (error) {
    if (!isObject(value) || error instanceof CodeOverflow) throw error;
    encoder.forget();
  }
  // The value is deep or cyclic, or two of its parts got one name. Or a part threw, and this walk finds which.
  const root = copyGraph(value as object, rules) as Contents;
  const wasted = encoder.code.cost;
  const stages = stagesOf(root, loose, rules);
  if (!stages || !encoder.writeTree(root, loose, stages)) writeGraph(encoder, root, loose, rules);
  encoder.code.cost += wasted;
}
