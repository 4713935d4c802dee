// Takes each element of a list in turn and puts it back at any index, in logarithmic time a move.

/** A Fenwick tree: counts that start at one each, and their running totals. */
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

  /** The first index whose running total is greater than this. */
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
  /** For each element, one while it is still to come, and one for each that was put just before it. */
  readonly #slots: FenwickTree;
  /** For each element that has had its turn: how many such were then before it. */
  readonly #ranks: number[] = [];

  constructor(length: number) {
    this.#slots = new FenwickTree(length + 1);
  }

  /** The present index of the element whose turn it is. */
  get position(): number {
    return this.#slots.prefixSum(this.#ranks.length) - 1;
  }

  /** Ends that element's turn. */
  moveTo(target: number): void {
    const turn = this.#ranks.length;
    this.#slots.add(turn, -1);
    const slot = this.#slots.firstIndexAbove(target);
    this.#slots.add(slot, 1);
    const waitingBefore = Math.max(slot - turn - 1, 0);
    this.#ranks.push(target - waitingBefore);
  }

  /** The values, given in the order of their turns, in their final order. */
  arrange(values: readonly unknown[]): unknown[] {
    const arranged = [...values];
    const free = new FenwickTree(values.length);
    // The last one's rank is its place. Each before it has its rank among the places that are left.
    for (let turn = values.length - 1; turn >= 0; turn--) {
      const place = free.firstIndexAbove(this.#ranks[turn] as number);
      free.add(place, -1);
      arranged[place] = values[turn];
    }
    return arranged;
  }
}
