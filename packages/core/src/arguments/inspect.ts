/** The method by which `console.log` in Node, Deno and Bun asks an object to show itself. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** A `Set` or `Map` of the contents, under the name of the collection that holds them, for `console.log` to lay out. */
export function labelled(
  Native: new (contents: never) => object,
  contents: { [Symbol.toStringTag]: string },
): object {
  const name = contents[Symbol.toStringTag];
  return new (class extends Native {
    static override name = name;
    get [Symbol.toStringTag](): string {
      return name;
    }
  })(contents as never);
}
