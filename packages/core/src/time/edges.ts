/** Intervals that do not touch, stored as their edges in rising order: start, end, start, end. */
export type Edges = readonly number[];

/** One interval. The start is included and the end is not. */
export type Pair = readonly [start: number, end: number];

/** How many of the sorted values are at most `value`, by binary search. */
export function countUpTo(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the start of the first interval that ends after `time`. */
export function firstEndingAfter(edges: Edges, time: number): number {
  const passed = countUpTo(edges, time);
  return passed - (passed % 2);
}

/** Whether a time lies in one of the intervals. */
export const contains = (edges: Edges, time: number): boolean => countUpTo(edges, time) % 2 === 1;

/** Whether any of the intervals overlaps the one from `start` to `end`. */
export const overlaps = (edges: Edges, start: number, end: number): boolean =>
  (edges[firstEndingAfter(edges, start)] ?? Infinity) < end;

export const sameEdges = (a: Edges, b: Edges): boolean =>
  a.length === b.length && a.every((edge, i) => edge === b[i]);

/** Adds an interval that starts no earlier than the last one, and merges the two if they touch. */
export function append(edges: number[], start: number, end: number): void {
  if (end <= start) return;
  const last = edges.length - 1;
  if (last > 0 && start <= edges[last]!) edges[last] = Math.max(edges[last]!, end);
  else edges.push(start, end);
}

/** Intervals in any order, as edges. Those that touch or overlap are merged. */
export function toEdges(pairs: readonly Pair[]): number[] {
  const edges: number[] = [];
  // Most days have one range or none, and copying and sorting those would cost more than merging them.
  const sorted = pairs.length > 1 ? [...pairs].sort((a, b) => a[0] - b[0]) : pairs;
  for (const [start, end] of sorted) append(edges, start, end);
  return edges;
}

export function forEachPair(edges: Edges, visit: (start: number, end: number) => void): void {
  for (let i = 0; i < edges.length; i += 2) visit(edges[i]!, edges[i + 1]!);
}

export function mapPairs<T>(edges: Edges, map: (start: number, end: number) => T): T[] {
  const mapped: T[] = [];
  forEachPair(edges, (start, end) => mapped.push(map(start, end)));
  return mapped;
}

export const pairsOf = (edges: Edges): Pair[] => mapPairs(edges, (start, end) => [start, end]);

/** The total length of the intervals. */
export function lengthOf(edges: Edges): number {
  let length = 0;
  forEachPair(edges, (start, end) => (length += end - start));
  return length;
}

/** The time that lies in `edges` and not in `cuts`. */
export function without(edges: Edges, cuts: Edges): Edges {
  if (cuts.length === 0) return edges;
  const left: number[] = [];
  forEachPair(edges, (start, end) => {
    let from = start;
    for (let i = firstEndingAfter(cuts, start); i < cuts.length && cuts[i]! < end; i += 2) {
      append(left, from, cuts[i]!);
      from = cuts[i + 1]!;
    }
    append(left, from, end);
  });
  return left;
}

/** The time that lies in both sets. */
export const overlap = (a: Edges, b: Edges): Edges => without(a, without(a, b));

/** The time that lies in any of the sets. */
export const joined = (sets: readonly Edges[]): Edges => toEdges(sets.flatMap(pairsOf));
