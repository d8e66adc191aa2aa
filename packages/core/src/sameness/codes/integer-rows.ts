// Short arrays of integers are the commonest keys: edges, faces, cells. The encoder's bookkeeping would cost more than
// their codes do, so they get the same codes here without it.
import type { Rules } from '../rules.js';
import { ROW_LENGTH } from '../thresholds.js';
import { Code } from './code.js';
import { sortTokens } from './sort-tokens.js';
import { BAG, BITS_PER_WORD, END, LIST, NO_TOKEN, tokenIfInteger } from './tokens.js';

/** In a longer list, zeros and ones are packed. */
const LIST_LENGTH = /* @__PURE__ */ Math.min(ROW_LENGTH, BITS_PER_WORD - 1);

// No user's code runs while these are written, so all calls share them.
const code = /* @__PURE__ */ new Code();
const tokens = /* @__PURE__ */ new Int32Array(ROW_LENGTH);

/** The code of an array, valid until the next call, unless it is long or has a member that is no small integer. */
export function encodeRow(row: unknown[], loose: boolean, rules: Rules): Code | undefined {
  const length = readRow(row, loose ? ROW_LENGTH : LIST_LENGTH);
  if (length === 0) return undefined;
  if (loose) sortTokens(tokens, length);
  code.clear();
  code.cost = length;
  code.token(loose ? BAG : LIST);
  code.tokens(tokens, length, loose && rules.ignoreRepeats);
  code.token(END);
  return code.seal();
}

/** Fills `tokens`, and returns how many there are, or 0 if the array does not qualify. */
function readRow(row: unknown[], limit: number): number {
  try {
    const last = row.length - 1;
    // Most other tuples, such as points or an id with a name, show it at one end.
    if (
      last < 0 ||
      last >= limit ||
      tokenIfInteger(row[last]) === NO_TOKEN ||
      tokenIfInteger(row[0]) === NO_TOKEN
    )
      return 0;
    // eslint-disable-next-line prefer-spread -- spreading would run an array's own iterator
    const length = readMembers.apply(undefined, row);
    // A getter may have made it longer.
    return length > limit ? 0 : length;
  } catch {
    // A getter threw. The encoder finds which, and words the error.
    return 0;
  }
}

/** The members come as arguments, so every getter has run, and the loop meets one layout of array. */
function readMembers(...members: unknown[]): number {
  const { length } = members;
  for (let i = 0; i < length; i++) {
    const token = tokenIfInteger(members[i]);
    if (token === NO_TOKEN) return 0;
    tokens[i] = token;
  }
  return length;
}
