// One drawing per problem in localStorage, which may be full, switched off or damaged.
const FORMAT = 1;

const keyOf = (problem) => `boundwalk-drawing-${problem}`;

/** Returns { draft, current, editing } or nothing. The server checks the draft before it is used. */
export function load(problem) {
  try {
    const { format, draft, current, editing } = JSON.parse(localStorage.getItem(keyOf(problem)));
    return format === FORMAT && draft ? { draft, current: current === true, editing: editing === true } : undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether the record was stored. */
export function save(problem, record) {
  try {
    localStorage.setItem(keyOf(problem), JSON.stringify({ format: FORMAT, ...record }));
    return true;
  } catch {
    return false;
  }
}
