// What newer browsers have built in. `lib` in tsconfig.json keeps those built-ins out, for Safari 16.

/**
 * @template T, K
 * @param {Iterable<T>} items
 * @param {(item: T) => K} keyOf
 * @returns {Map<K, T[]>}
 */
export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key).push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/**
 * @template T
 * @param {Iterable<T>} items
 * @param {(a: T, b: T) => number} compare
 */
export function sorted(items, compare) {
  return [...items].sort(compare);
}

/**
 * @template T
 * @param {Iterable<T>} items
 */
export function reversed(items) {
  return [...items].reverse();
}
