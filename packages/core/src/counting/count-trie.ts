/**
 * A persistent trie of counts by id, 16 ways at each level. A node is its children followed by the highest
 * count beneath it. At the bottom the children are counts; 0 also stands for a part that is all zeros.
 */
type Node = number | Node[];

export interface Counts {
  readonly root: Node;
  /** How far an id is shifted to choose among the root's children. */
  readonly shift: number;
}

export interface Leader {
  readonly id: number;
  readonly count: number;
}

const BITS = 4;
const WIDTH = 1 << BITS;

export function toCounts(level: readonly Node[], shift = 0): Counts {
  const nodes: Node[] = [];
  for (let i = 0; i < level.length; i += WIDTH) {
    const node = above(0);
    for (let j = 0; j < WIDTH && i + j < level.length; j++) node[j] = level[i + j];
    nodes.push(withPeak(node));
  }
  return nodes.length > 1 ? toCounts(nodes, shift + BITS) : { root: nodes[0] ?? 0, shift };
}

export function countAt({ root, shift }: Counts, id: number): number {
  if (id >>> shift >= WIDTH) return 0;
  for (; typeof root !== 'number'; shift -= BITS) root = root[(id >>> shift) % WIDTH];
  return root;
}

/** New counts after a stretch of `changes`, which are ids and counts in turn. No node is copied twice. */
export function withChanges(
  { root, shift }: Counts,
  changes: readonly number[],
  start: number,
  end: number,
): Counts {
  let shared = root;
  for (let i = start; i < end; i += 2) {
    for (; changes[i] >>> shift >= WIDTH; shift += BITS) {
      root = above(root);
      shared = above(shared);
    }
    root = writable(root, shared);
    if (assign(root, shared, shift, changes[i], changes[i + 1]) > changes[i + 1])
      lower(root, shift, changes[i]);
  }
  return { root, shift };
}

/** The `k` highest counts above 0, in the order of {@link byRank}. */
export function highest({ root, shift }: Counts, k: number): Leader[] {
  // The best k counts lie beneath the best k nodes of each level, so the search keeps no others.
  let best = [{ id: 0, count: peakOf(root), node: root }];
  for (; shift >= 0; shift -= BITS) {
    const parents = best;
    const floor = parents[k - 1]?.count ?? 0;
    best = [];
    for (const { id, node } of parents) {
      for (let i = 0; node !== 0 && i < WIDTH; i++) {
        const child = (node as Node[])[i];
        const count = peakOf(child);
        if (count > 0 && count >= floor) best.push({ id: id * WIDTH + i, count, node: child });
      }
    }
    best = best.sort(byRank).slice(0, k);
  }
  return best;
}

/** Highest count first, ties by id. */
export function byRank(a: Leader, b: Leader): number {
  return b.count - a.count || a.id - b.id;
}

/** `shared` is the node at this place in the earlier counts: any other node is ours to change. */
function writable(node: Node, shared: Node): Node[] {
  return node === 0 ? above(0) : node === shared ? (node as Node[]).slice() : (node as Node[]);
}

/** Sets a count, raises the peaks above it, and returns the count that it replaced. */
function assign(node: Node[], shared: Node, shift: number, id: number, count: number): number {
  for (; ; shift -= BITS) {
    const i = (id >>> shift) % WIDTH;
    const child = node[i];
    if (count > peakOf(node)) node[WIDTH] = count;
    if (shift === 0) {
      node[i] = count;
      return child as number;
    }
    shared &&= (shared as Node[])[i];
    node = child === 0 || child === shared ? (node[i] = writable(child, shared)) : (child as Node[]);
  }
}

/** Corrects the peaks above a count that has fallen, and says whether this node's changed. */
function lower(node: Node[], shift: number, id: number): boolean {
  const peak = peakOf(node);
  return (
    (shift === 0 || lower(node[(id >>> shift) % WIDTH] as Node[], shift - BITS, id)) &&
    peakOf(withPeak(node)) < peak
  );
}

function withPeak(node: Node[]): Node[] {
  let peak = 0;
  for (let i = 0; i < WIDTH; i++) peak = Math.max(peak, peakOf(node[i]));
  node[WIDTH] = peak;
  return node;
}

function peakOf(node: Node): number {
  return typeof node === 'number' ? node : (node[WIDTH] as number);
}

/** A node whose first child is this one. */
function above(node: Node): Node[] {
  return [node, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, peakOf(node)];
}
