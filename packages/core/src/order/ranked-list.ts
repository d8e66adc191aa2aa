import type { Comparison } from './criteria.js';
import { NODE_SIZE } from './thresholds.js';

/** What a {@link RankedList} holds: something that can remember its place. */
export interface Ranked {
  parent: TreeNode | undefined;
}

export class TreeNode implements Ranked {
  parent: TreeNode | undefined;
  /** The number of items below. */
  size = 0;
  /** The first item below each child. In a leaf, the items themselves. */
  readonly firsts: Ranked[];
  readonly children: TreeNode[] | undefined;

  constructor(firsts: Ranked[], children?: TreeNode[]) {
    this.firsts = firsts;
    this.children = children;
    for (const child of children ?? firsts) {
      child.parent = this;
      this.size += children ? (child as TreeNode).size : 1;
    }
  }
}

/**
 * A sorted list with access by index, as a B+ tree that counts its items. An item knows its leaf, so it
 * can be found and removed without a comparison, whatever has happened to its key. Nodes are dropped when
 * empty rather than merged, which keeps the height logarithmic in the number of insertions.
 */
export class RankedList<T extends Ranked> {
  #root = new TreeNode([]);
  readonly #compare: Comparison<T>;

  /** `sorted` must be in the order of `compare`. */
  constructor(compare: Comparison<T>, sorted: Iterable<T> = []) {
    this.#compare = compare;
    let leaf = this.#root;
    for (const item of sorted) {
      this.#insertAt(leaf, leaf.firsts.length, item);
      leaf = item.parent as TreeNode;
    }
  }

  get size(): number {
    return this.#root.size;
  }

  /** All comparisons come before any change, so one that throws leaves the list as it was. */
  insert(item: T): void {
    for (let node = this.#root; ;) {
      let low = node.children ? 1 : 0;
      for (let high = node.firsts.length; low < high;) {
        const middle = (low + high) >> 1;
        if (this.#compare(node.firsts[middle] as T, item) <= 0) low = middle + 1;
        else high = middle;
      }
      if (!node.children) return this.#insertAt(node, low, item);
      node = node.children[low - 1];
    }
  }

  /** Puts `item` in the place of `old` in the list, but where it sorts. `old` is never compared. */
  replace(old: T, item: T): void {
    const index = this.indexOf(old);
    this.remove(old);
    try {
      this.insert(item);
    } catch (error) {
      this.#insertAt(...this.#locate(index), old);
      throw error;
    }
  }

  remove(item: T): void {
    let node = item.parent as TreeNode;
    node.firsts.splice(node.firsts.indexOf(item), 1);
    item.parent = undefined;
    for (node.size--; node.parent; node = node.parent, node.size--) {
      const { firsts, children = [] } = node.parent;
      if (node.size > 0 && firsts.indexOf(item) < 0) continue;
      const place = children.indexOf(node);
      if (node.size > 0) firsts[place] = node.firsts[0];
      else {
        firsts.splice(place, 1);
        children.splice(place, 1);
      }
    }
    while (node.children?.length === 1) node = node.children[0];
    node.parent = undefined;
    this.#root = node;
  }

  indexOf(item: T): number {
    let node = item.parent as TreeNode;
    let index = node.firsts.indexOf(item);
    for (; node.parent; node = node.parent) {
      const siblings = node.parent.children as TreeNode[];
      for (let i = 0; siblings[i] !== node; i++) index += siblings[i].size;
    }
    return index;
  }

  /** The items from `start` up to `end`, where neither is negative. */
  slice(start: number, end: number): T[] {
    const items: T[] = [];
    const collect = ({ firsts, children }: TreeNode, offset: number): void => {
      if (!children) {
        const stop = Math.min(firsts.length, end - offset);
        for (let i = Math.max(0, start - offset); i < stop; i++) items.push(firsts[i] as T);
        return;
      }
      for (let i = 0; i < children.length && offset < end; offset += children[i++].size) {
        if (offset + children[i].size > start) collect(children[i], offset);
      }
    };
    collect(this.#root, 0);
    return items;
  }

  #locate(index: number): [leaf: TreeNode, place: number] {
    let node = this.#root;
    while (node.children) {
      let i = 0;
      while (index > node.children[i].size) index -= node.children[i++].size;
      node = node.children[i];
    }
    return [node, index];
  }

  #insertAt(leaf: TreeNode, place: number, item: T): void {
    leaf.firsts.splice(place, 0, item);
    leaf.size++;
    item.parent = leaf;
    for (let node = leaf.parent; node; node = node.parent) {
      node.size++;
      const displaced = place === 0 ? node.firsts.indexOf(leaf.firsts[1]) : -1;
      if (displaced >= 0) node.firsts[displaced] = item;
    }
    for (let node = leaf; node.firsts.length > NODE_SIZE; node = node.parent as TreeNode) this.#split(node);
  }

  #split(node: TreeNode): void {
    const parent = node.parent ?? (this.#root = new TreeNode([node.firsts[0]], [node]));
    const right = new TreeNode(node.firsts.splice(NODE_SIZE / 2), node.children?.splice(NODE_SIZE / 2));
    const siblings = parent.children as TreeNode[];
    const place = siblings.indexOf(node) + 1;
    node.size -= right.size;
    right.parent = parent;
    siblings.splice(place, 0, right);
    parent.firsts.splice(place, 0, right.firsts[0]);
  }
}
