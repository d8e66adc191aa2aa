import { tagOf } from '../arguments/tag-of.js';

type Constructor = (abstract new (...parameters: never) => object) & { name: string };

/** `instanceof` for a built-in class, across realms. Within ours, the tag could be a class's own choice. */
export function is<C extends Constructor>(value: object, type: C): value is InstanceType<C> {
  return value instanceof Object ? value instanceof type : tagOf(value) === type.name;
}

/** Whether an object with this prototype is plain, in any realm. */
export function isPlain(prototype: object | null): boolean {
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null &&
      (prototype as Partial<object>).constructor?.name === 'Object')
  );
}

/** Whether the platform holds an object's state, whatever properties were put on it: promises, events, DOM nodes. */
export function isOpaque(value: object, prototype: object): boolean {
  const type = (globalThis as Record<string, unknown>)[tagOf(value)] as Constructor | undefined;
  return type?.prototype === prototype || 'nodeType' in prototype;
}
