// The reverse of `pack` in components/export/packing.py.

/**
 * @template T
 * @param {string} packed
 * @returns {Promise<T>}
 */
export function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}
