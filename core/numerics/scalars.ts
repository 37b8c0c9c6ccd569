export type Interval = readonly [from: number, to: number];

export function sum<Item>(items: Iterable<Item>, value: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += value(item);
  return total;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

/** Rounds up to a multiple of `step`, forgiving the last bits of floating-point error. */
export function roundUp(value: number, step: number): number {
  return Math.ceil(value / step - 1e-9) * step;
}

/** `count` equal steps from `from` to `to`, both included. */
export function steps(from: number, to: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);
}

/** The first item of the greatest value. `items` must not be empty. */
export function maxBy<Item>(items: readonly Item[], value: (item: Item) => number): Item {
  let best = items[0];
  let most = -Infinity;
  for (const item of items) {
    const candidate = value(item);
    if (!(candidate > most)) continue;
    best = item;
    most = candidate;
  }
  return best;
}

/** Groups in order of first appearance. */
export function groupBy<Item, Key>(items: Iterable<Item>, key: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) cached(groups, key(item), () => []).push(item);
  return groups;
}

export function cached<Key, Value>(cache: Map<Key, Value>, key: Key, compute: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = compute()));
  return value;
}
