import { checkOptional, checkOptions, reject } from '../arguments/checks.js';

/** Which differences between two values do not count. By default they all do. */
export interface Sameness {
  /**
   * `true`: an array or typed array ignores order, unless it lies inside another array or a Set.
   * `'deep'`: every array ignores order.
   */
  ignoreOrder?: boolean | 'deep' | undefined;
  /** Arrays that ignore order also ignore how often a member occurs. Needs `ignoreOrder`. */
  ignoreRepeats?: boolean | undefined;
}

/** {@link Sameness}, applied to a part of each item. */
export interface KeyOptions<T, K = unknown> extends Sameness {
  /** Selects what is compared. It runs once per item. Default: the item itself. */
  key?: ((item: T) => K) | undefined;
}

/** Checked {@link Sameness} options, and the name to put in errors. */
export interface Rules {
  readonly caller: string;
  readonly ignoreOrder: boolean | 'deep';
  readonly ignoreRepeats: boolean;
  /** A lower limit than usual on the bytes of shared parts that a value may unfold to. */
  readonly copyAllowance?: number;
  /** Another way than usual to number the things that are compared by identity. */
  readonly identify?: (value: unknown) => number;
}

export function toRules(caller: string, options: Sameness | undefined, unordered = false): Rules {
  const { ignoreOrder = unordered, ignoreRepeats = false } = checkOptions(caller, options);
  if (typeof ignoreOrder !== 'boolean' && ignoreOrder !== 'deep') {
    reject(caller, 'ignoreOrder', ignoreOrder, "a boolean or 'deep'");
  }
  checkOptional(caller, 'ignoreRepeats', ignoreRepeats, 'boolean');
  if (ignoreRepeats && !ignoreOrder) reject(caller, 'ignoreRepeats', true, 'used with ignoreOrder');
  return { caller, ignoreOrder, ignoreRepeats };
}
