// Small functions on lists. Most are built into newer browsers, but `lib` in tsconfig.json keeps to Safari 16.
import { required } from "./required.js";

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

/**
 * The last item of a list that cannot be empty.
 * @template T
 * @param {T[]} items
 */
export function lastOf(items) {
  return required(items.at(-1), "the last item of a list");
}

/** @param {number[]} numbers */
export function sum(numbers) {
  return numbers.reduce((total, number) => total + number, 0);
}
