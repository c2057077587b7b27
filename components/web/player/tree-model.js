// The search tree as it stands at a step, folded to fit, with a place for each node.
const MOST_LEVELS = 14;
const LEAST_SIBLINGS = 4;

export class TreeModel {
  /** Nodes come parents first, each with its `history` of [step, fate, bound]. */
  constructor(nodes) {
    this.nodes = nodes.map((node, id) => ({ ...node, id, children: [], born: node.history[0][0] }));
    this.roots = [];
    for (const node of this.nodes) (this.nodes[node.parent]?.children ?? this.roots).push(node);
    this.leaves = this.nodes.filter((node) => !node.children.length).length;
  }

  /** The latest [step, fate, bound] of a node. */
  stateOf(node, index) {
    return node.history.findLast(([step]) => step <= index);
  }

  pathTo(id) {
    const path = [];
    for (let node = this.nodes[id]; node; node = this.nodes[node.parent]) path.unshift(node);
    return path;
  }

  /** Every node born so far, at the place that it has in the finished tree, so that nothing ever moves. */
  whole(index) {
    this.finished ??= arrange(
      this.roots,
      (node) => node.children,
      (node) => ({ node }),
    );
    return { ...this.finished, items: this.finished.items.filter(({ node }) => node.born <= index) };
  }

  /** About `room` leaves: the way to the current node, then unfinished subtrees; the rest is folded. */
  folded(index, current, room) {
    const { sizes, open } = this.census(index);
    const bornChildren = (node) => node.children.filter((child) => child.born <= index);
    const path = this.pathTo(current).slice(-MOST_LEVELS);
    const roots = path[0] && path[0].parent !== null ? [path[0]] : this.roots.filter((root) => root.born <= index);
    const expanded = new Set(path);
    const siblings = Math.max(LEAST_SIBLINGS, Math.floor(room / Math.max(1, path.length)));
    const shownBelow = (node) => this.bundle(bornChildren(node), siblings, expanded, index);
    const cost = (node) => Math.max(0, Math.min(siblings, bornChildren(node).length) - 1);

    let leaves = path.reduce((sum, node) => sum + cost(node), roots.length);
    const queue = [...roots];
    for (const node of queue) {
      const worthOpening = open[node.id] > 0 || node.parent === null;
      if (!expanded.has(node) && worthOpening && leaves + cost(node) <= room && queue.length < 4 * room) {
        expanded.add(node);
        leaves += cost(node);
      }
      if (expanded.has(node)) queue.push(...shownBelow(node).filter((entry) => !entry.members));
    }
    const describe = (entry) => {
      const members = entry.members ?? [entry];
      const total = (counts) => members.reduce((sum, { id }) => sum + counts[id], 0);
      return {
        node: members[0],
        bundled: members.length,
        hidden: expanded.has(entry) ? 0 : total(sizes) - 1,
        open: total(open),
      };
    };
    return arrange(roots, (entry) => (expanded.has(entry) ? shownBelow(entry) : []), describe);
  }

  /** The number of nodes, and of open ones, in each subtree. */
  census(index) {
    const [sizes, open] = [new Int32Array(this.nodes.length), new Int32Array(this.nodes.length)];
    for (let id = this.nodes.length - 1; id >= 0; id -= 1) {
      const node = this.nodes[id];
      if (node.born > index) continue;
      sizes[id] += 1;
      open[id] += this.stateOf(node, index)[1] === "open";
      if (node.parent === null) continue;
      sizes[node.parent] += sizes[id];
      open[node.parent] += open[id];
    }
    return { sizes, open };
  }

  /** Too many siblings become one entry per fate. */
  bundle(children, most, expanded, index) {
    if (children.length <= most) return children;
    const groups = Map.groupBy(children, (child) => (expanded.has(child) ? child : this.stateOf(child, index)[1]));
    return [...groups.values()].map((members) => (members.length > 1 ? { members } : members[0]));
  }
}

/** Leaves stand one apart, and a parent over the middle of its children. A deep tree cannot overflow it. */
function arrange(roots, childrenOf, describe) {
  const items = [];
  let width = 0;
  const stack = roots.map((entry) => ({ entry, depth: 0 })).reverse();
  while (stack.length) {
    const { entry, depth, above } = stack.pop();
    const item = { ...describe(entry), depth, above, below: [] };
    const children = childrenOf(entry);
    items.push(item);
    above?.below.push(item);
    if (!children.length) item.x = width++;
    for (const child of children.toReversed()) stack.push({ entry: child, depth: depth + 1, above: item });
  }
  for (const item of items.toReversed()) item.x ??= (item.below[0].x + item.below.at(-1).x) / 2;
  return { items, width, depth: items.reduce((most, item) => Math.max(most, item.depth), 0) };
}
