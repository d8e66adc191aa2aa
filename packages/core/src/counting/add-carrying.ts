/**
 * Adds to a sum that is kept with what rounding took from it, so that amounts added and later subtracted
 * cancel. Returns the new sum and the new remainder.
 */
export function addCarrying(
  sum: number,
  remainder: number,
  amount: number,
): [sum: number, remainder: number] {
  const [rough, lost] = twoSum(sum, amount);
  return twoSum(rough, lost + remainder);
}

/** Knuth's error-free addition. */
function twoSum(a: number, b: number): [sum: number, lost: number] {
  const sum = a + b;
  const part = sum - a;
  return [sum, a - (sum - part) + (b - part)];
}
