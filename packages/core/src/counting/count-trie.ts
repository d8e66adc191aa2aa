/**
 * A persistent trie of counts by id, 16 ways at each level. A node is its children, the highest count beneath
 * it, and a mark of the batch of changes that made it, which alone may write to it. At the bottom the children
 * are counts; 0 also stands for a part that is all zeros.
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
const PEAK = WIDTH;
const BATCH = WIDTH + 1;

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
  const batch: Node = [];
  for (let i = start; i < end; i += 2) {
    for (; changes[i] >>> shift >= WIDTH; shift += BITS) root = above(root);
    root = assign(root, shift, changes[i], changes[i + 1], batch);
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

/** The node with one count set. It is copied, unless this batch made it. */
function assign(given: Node, shift: number, id: number, count: number, batch: Node): Node {
  let node = (given || above(0)) as Node[];
  if (node[BATCH] !== batch) (node = node.slice())[BATCH] = batch;
  const i = (id >>> shift) % WIDTH;
  const before = peakOf(node[i]);
  const after = peakOf((node[i] = shift > 0 ? assign(node[i], shift - BITS, id, count, batch) : count));
  if (after > peakOf(node)) node[PEAK] = after;
  else if (after < before && before === peakOf(node)) {
    let peak = 0;
    for (let j = 0; j < WIDTH; j++) peak = Math.max(peak, peakOf(node[j]));
    node[PEAK] = peak;
  }
  return node;
}

function peakOf(node: Node): number {
  return typeof node === 'number' ? node : (node[PEAK] as number);
}

/** A node of no batch, whose first child is this one. */
function above(node: Node): Node[] {
  return [node, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, peakOf(node), null as never];
}
