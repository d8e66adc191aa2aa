/** The method by which `console.log` in Node, Deno and Bun asks an object to show itself. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** A native collection under another name, for `console.log` to lay out. */
export function labelled<T extends object>(name: string, collection: T): T {
  const { [name]: Named } = { [name]: class extends (collection.constructor as ObjectConstructor) {} };
  return Object.setPrototypeOf(
    collection,
    Object.defineProperty(Named.prototype, Symbol.toStringTag, {}),
  ) as T;
}
