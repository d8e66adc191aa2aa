/**
 * A persistent trie of counts by id, 16 ways at each level. At the bottom the children are counts; higher up,
 * 0 stands for a subtree that is all zeros.
 */
type Node = number | Branch;

/** `WIDTH` children, then the slots `PEAK` and `BATCH`. One flat array is the cheapest thing to copy. */
type Branch = Node[];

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
/** The slot for the highest count beneath a branch. */
const PEAK = WIDTH;
/** The slot for the token of the batch of changes that made a branch, which alone may write to it. */
const BATCH = WIDTH + 1;
const NO_BATCH: Branch = [];

/** A list of changes has two numbers for each: an id, then its new count. */
export const CHANGE_LENGTH = 2;

/** How many counts are copied with each that changes. */
export const LEAF_LENGTH = WIDTH;

/** The trie of a list of counts by id, built from the bottom up. */
export function toTrie(counts: readonly number[]): Counts {
  let level = branchesOver(counts);
  let shift = 0;
  for (; level.length > 1; shift += BITS) level = branchesOver(level);
  return { root: level[0] ?? 0, shift };
}

export function countAt({ root, shift }: Counts, id: number): number {
  if (id >>> shift >= WIDTH) return 0;
  let node = root;
  for (; typeof node !== 'number'; shift -= BITS) node = node[(id >>> shift) % WIDTH];
  return node;
}

/** New counts after a stretch of `changes`, applied as one batch, so that no branch is copied twice. */
export function withChanges(
  { root, shift }: Counts,
  changes: readonly number[],
  start: number,
  end: number,
): Counts {
  const batch: Branch = [];
  for (let i = start; i < end; i += CHANGE_LENGTH) {
    const id = changes[i];
    while (id >>> shift >= WIDTH) {
      root = branchOver(root);
      shift += BITS;
    }
    root = assign(root, shift, id, changes[i + 1], batch);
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
      if (typeof node === 'number') continue;
      for (let i = 0; i < WIDTH; i++) {
        const count = peakOf(node[i]);
        if (count > 0 && count >= floor) best.push({ id: id * WIDTH + i, count, node: node[i] });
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

/** The subtree with one count set. */
function assign(node: Node, shift: number, id: number, count: number, batch: Branch): Branch {
  const branch = writable(node, batch);
  const i = (id >>> shift) % WIDTH;
  const before = peakOf(branch[i]);
  branch[i] = shift > 0 ? assign(branch[i], shift - BITS, id, count, batch) : count;
  const after = peakOf(branch[i]);
  const peak = peakOf(branch);
  if (after > peak) branch[PEAK] = after;
  else if (before === peak && after < peak) branch[PEAK] = peakOfChildren(branch);
  return branch;
}

/** The node itself if this batch made it, or else a copy that belongs to the batch. */
function writable(node: Node, batch: Branch): Branch {
  const branch = typeof node === 'number' ? branchOver(0) : node;
  if (branch[BATCH] === batch) return branch;
  const copy = branch.slice();
  copy[BATCH] = batch;
  return copy;
}

function peakOf(node: Node): number {
  return typeof node === 'number' ? node : (node[PEAK] as number);
}

function peakOfChildren(branch: Branch): number {
  let peak = 0;
  for (let i = 0; i < WIDTH; i++) peak = Math.max(peak, peakOf(branch[i]));
  return peak;
}

/** Branches whose children are these nodes, in order. */
function branchesOver(nodes: readonly Node[]): Branch[] {
  const branches: Branch[] = [];
  for (let start = 0; start < nodes.length; start += WIDTH) {
    const branch = branchOver(0);
    const width = Math.min(WIDTH, nodes.length - start);
    for (let i = 0; i < width; i++) branch[i] = nodes[start + i];
    branch[PEAK] = peakOfChildren(branch);
    branches.push(branch);
  }
  return branches;
}

/** A branch whose first child is this node. */
function branchOver(node: Node): Branch {
  return [node, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, peakOf(node), NO_BATCH];
}
