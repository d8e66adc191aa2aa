import { NONE, withRoom } from './columns.js';

// A member's links. `PREVIOUS` is its parent if it is a first child.
const CHILD = 0;
const NEXT = 1;
const PREVIOUS = 2;
const LINKS = 3;

/**
 * Any number of pairing heaps over members that are small integers, all in one typed array. A heap is known by its
 * root. Insertion is O(1), and removal of any member O(log n) amortised.
 */
export class PairingHeaps {
  readonly #outranks: (a: number, b: number) => boolean;
  #links: Int32Array;

  constructor(capacity: number, outranks: (a: number, b: number) => boolean) {
    this.#outranks = outranks;
    this.#links = new Int32Array(LINKS * capacity);
  }

  /** Returns the new root. */
  insert(root: number, member: number): number {
    this.#links = withRoom(this.#links, LINKS * (member + 1));
    this.#links[LINKS * member + CHILD] = NONE;
    return this.#meld(root, member);
  }

  /** Returns the new root. The member itself is not compared. */
  remove(root: number, member: number): number {
    const links = this.#links;
    const children = this.#meldSiblings(links[LINKS * member + CHILD]);
    if (member === root) return children;
    const next = links[LINKS * member + NEXT];
    const previous = links[LINKS * member + PREVIOUS];
    const isFirstChild = links[LINKS * previous + CHILD] === member;
    links[LINKS * previous + (isFirstChild ? CHILD : NEXT)] = next;
    if (next !== NONE) links[LINKS * next + PREVIOUS] = previous;
    return this.#meld(root, children);
  }

  #meld(a: number, b: number): number {
    if (a === NONE) return b;
    if (b === NONE) return a;
    return this.#outranks(b, a) ? this.#adopt(b, a) : this.#adopt(a, b);
  }

  #adopt(parent: number, child: number): number {
    const links = this.#links;
    const sibling = links[LINKS * parent + CHILD];
    if (sibling !== NONE) links[LINKS * sibling + PREVIOUS] = child;
    links[LINKS * child + NEXT] = sibling;
    links[LINKS * child + PREVIOUS] = parent;
    links[LINKS * parent + CHILD] = child;
    return parent;
  }

  /** The two passes: meld in pairs from the left, stacking the results, then meld those from the right. */
  #meldSiblings(first: number): number {
    const links = this.#links;
    let stack = NONE;
    while (first !== NONE) {
      const second = links[LINKS * first + NEXT];
      const third = second === NONE ? NONE : links[LINKS * second + NEXT];
      const pair = this.#meld(first, second);
      links[LINKS * pair + NEXT] = stack;
      stack = pair;
      first = third;
    }
    let root = NONE;
    while (stack !== NONE) {
      const below = links[LINKS * stack + NEXT];
      root = this.#meld(stack, root);
      stack = below;
    }
    return root;
  }
}
