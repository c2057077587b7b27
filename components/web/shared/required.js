// For values that must exist where `tsc` cannot see that they do. A missing one is a fault in our code.

/**
 * @template T
 * @param {T | null | undefined} value
 * @param {string} what Names the value in the error, as in "the open question".
 * @returns {T}
 */
export function required(value, what) {
  if (value === null || value === undefined) throw new Error(`Missing ${what}.`);
  return value;
}

/**
 * The value of a key that the map must have.
 * @template K, V
 * @param {Map<K, V>} map
 * @param {K} key
 * @returns {V}
 */
export function lookUp(map, key) {
  const value = map.get(key);
  if (value === undefined) throw new Error(`Missing the key ${key}.`);
  return value;
}
