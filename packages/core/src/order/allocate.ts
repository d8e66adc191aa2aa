interface TypedArrayClass<A> {
  new (length: number): A;
  new (buffer: ArrayBuffer, offset: number, length: number): A;
}

const SLAB_BYTES = 32768;

let slab: ArrayBuffer;
let used = SLAB_BYTES;

/** A zeroed typed array. Short ones share a buffer, since getting their own would cost more than their sort. */
export function allocate<A>(Type: TypedArrayClass<A>, length: number): A {
  // Eight bytes an element suits every type, and keeps each array aligned.
  const size = 8 * length;
  if (size > SLAB_BYTES / 4) return new Type(length);
  if (used + size >= SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  return new Type(slab, (used += size) - size, length);
}
