/** The name that the platform gives an object's kind, such as `'Map'` or `'Float64Array'`. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
