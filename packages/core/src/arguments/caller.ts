const CALLER = /* @__PURE__ */ Symbol();

/** A copy of the options that makes a class name `caller`, an operator built on it, in its errors. */
export function onBehalfOf<O extends object>(caller: string, options: O): O {
  // The options may be an instance, whose methods a spread would miss.
  return { __proto__: options, ...options, [CALLER]: caller };
}

export function callerOf(options: unknown, className: string): string {
  return (options as { [CALLER]?: string } | undefined)?.[CALLER] ?? className;
}
