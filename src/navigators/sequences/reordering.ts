// `INDEXED_VALS` visits each element once, and may move it to any index. Moving it with `splice`
// would make the whole transform quadratic. `Reordering` only records each move, in logarithmic
// time, and builds the final array at the end.

/** A list of counts, each initially 1, with updates and prefix sums in logarithmic time. */
class FenwickTree {
  readonly #tree: Int32Array;

  constructor(size: number) {
    this.#tree = new Int32Array(size + 1).map((_, node) => node & -node);
  }

  add(index: number, amount: number): void {
    const tree = this.#tree;
    for (let node = index + 1; node < tree.length; node += node & -node)
      (tree[node] as number) += amount;
  }

  /** The sum of the counts up to and including this index. */
  prefixSum(index: number): number {
    let total = 0;
    for (let node = index + 1; node > 0; node -= node & -node) total += this.#tree[node] as number;
    return total;
  }

  /** The first index whose prefix sum is greater than `total`. */
  firstIndexAbove(total: number): number {
    let index = 0;
    let left = total;
    for (let stride = 2 ** Math.floor(Math.log2(this.#tree.length)); stride > 0; stride >>= 1) {
      const count = this.#tree[index + stride] ?? Infinity;
      if (count > left) continue;
      index += stride;
      left -= count;
    }
    return index;
  }
}

export class Reordering {
  /**
   * One slot for each original index, and one for the end of the list. A slot counts its own
   * element until that is visited, plus every visited element that was moved to just before it.
   */
  readonly #slots: FenwickTree;
  /** For each visited element: how many visited elements were before it right after its move. */
  readonly #ranks: number[] = [];

  constructor(length: number) {
    this.#slots = new FenwickTree(length + 1);
  }

  /** The current index of the element that is being visited. */
  get position(): number {
    return this.#slots.prefixSum(this.#ranks.length) - 1;
  }

  /** Moves the element that is being visited to `target`, and advances to the next element. */
  moveTo(target: number): void {
    const turn = this.#ranks.length;
    this.#slots.add(turn, -1);
    const slot = this.#slots.firstIndexAbove(target);
    this.#slots.add(slot, 1);
    const waitingBefore = Math.max(slot - turn - 1, 0);
    this.#ranks.push(target - waitingBefore);
  }

  /** Takes the values in the order they were visited, and returns them in their final order. */
  arrange(values: readonly unknown[]): unknown[] {
    const arranged = [...values];
    const free = new FenwickTree(values.length);
    // Work backwards. The last element's rank is its final index. The rank of each earlier element
    // is its position among the indices that are still free.
    for (let turn = values.length - 1; turn >= 0; turn--) {
      const place = free.firstIndexAbove(this.#ranks[turn] as number);
      free.add(place, -1);
      arranged[place] = values[turn];
    }
    return arranged;
  }
}
