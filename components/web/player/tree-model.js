// The search tree as it stands at a step, folded to fit, with a place for each node.

/** @import { ModelNode, TreeEntry, TreeItem, TreeMarker } from "../types/player.js" */
/** @import { TreeNode } from "../types/run.js" */

const MAX_LEVELS = 14;
const MIN_SIBLINGS = 4;

/**
 * @param {TreeEntry} entry
 * @returns {entry is ModelNode}
 */
const isNode = (entry) => !("members" in entry);

export class TreeModel {
  /** @type {{ items: TreeItem[], width: number, depth: number } | undefined} */
  finished;

  /**
   * Nodes come parents first, each with its `history` of [step, status, bound].
   * @param {TreeNode[]} nodes
   */
  constructor(nodes) {
    /** @type {ModelNode[]} */
    this.nodes = nodes.map((node, id) => ({
      ...node,
      id,
      children: /** @type {ModelNode[]} */ ([]),
      firstStep: node.history[0][0],
    }));
    /** @type {ModelNode[]} */
    this.roots = [];
    for (const node of this.nodes) (this.nodes[node.parent]?.children ?? this.roots).push(node);
    this.leaves = this.nodes.filter((node) => !node.children.length).length;
  }

  /**
   * The latest [step, status, bound] of a node.
   * @param {ModelNode} node
   * @param {number} index
   */
  stateOf(node, index) {
    return node.history.findLast(([step]) => step <= index);
  }

  /** @param {number} id */
  pathTo(id) {
    /** @type {ModelNode[]} */
    const path = [];
    for (let node = this.nodes[id]; node; node = this.nodes[node.parent]) path.unshift(node);
    return path;
  }

  /**
   * Every node created so far, at the place that it has in the finished tree, so that nothing ever moves.
   * @param {number} index
   */
  whole(index) {
    this.finished ??= arrange(
      this.roots,
      (node) => node.children,
      (node) => ({ node }),
    );
    return { ...this.finished, items: this.finished.items.filter(({ node }) => node.firstStep <= index) };
  }

  /**
   * Folds the tree to about `room` leaves. The path to the current node opens first, then unfinished subtrees.
   * @param {number} index
   * @param {number | undefined} current
   * @param {number} room
   */
  folded(index, current, room) {
    const { sizes, open } = this.subtreeCounts(index);
    /** @param {ModelNode} node */
    const childrenSoFar = (node) => node.children.filter((child) => child.firstStep <= index);
    /** @type {ModelNode[]} */
    const path = this.pathTo(current).slice(-MAX_LEVELS);
    const roots = path[0] && path[0].parent !== null ? [path[0]] : this.roots.filter((root) => root.firstStep <= index);
    /** @type {Set<TreeEntry>} */
    const expanded = new Set(path);
    const siblings = Math.max(MIN_SIBLINGS, Math.floor(room / Math.max(1, path.length)));
    /** @param {ModelNode} node */
    const shownBelow = (node) => this.bundle(childrenSoFar(node), siblings, expanded, index);
    /** @param {ModelNode} node */
    const cost = (node) => Math.max(0, Math.min(siblings, childrenSoFar(node).length) - 1);

    let leaves = path.reduce((sum, node) => sum + cost(node), roots.length);
    const queue = [...roots];
    for (const node of queue) {
      const worthOpening = open[node.id] > 0 || node.parent === null;
      if (!expanded.has(node) && worthOpening && leaves + cost(node) <= room && queue.length < 4 * room) {
        expanded.add(node);
        leaves += cost(node);
      }
      if (expanded.has(node)) queue.push(...shownBelow(node).filter(isNode));
    }
    /** @param {TreeEntry} entry */
    const describe = (entry) => {
      const members = isNode(entry) ? [entry] : entry.members;
      /** @param {Int32Array} counts */
      const total = (counts) => members.reduce((sum, { id }) => sum + counts[id], 0);
      return {
        node: members[0],
        bundled: members.length,
        hidden: expanded.has(entry) ? 0 : total(sizes) - 1,
        open: total(open),
      };
    };
    /** @param {TreeEntry} entry */
    const childrenOf = (entry) => (isNode(entry) && expanded.has(entry) ? shownBelow(entry) : []);
    return arrange(roots, childrenOf, describe);
  }

  /**
   * The number of nodes, and of open ones, in each subtree.
   * @param {number} index
   */
  subtreeCounts(index) {
    const [sizes, open] = [new Int32Array(this.nodes.length), new Int32Array(this.nodes.length)];
    for (let id = this.nodes.length - 1; id >= 0; id -= 1) {
      const node = this.nodes[id];
      if (node.firstStep > index) continue;
      sizes[id] += 1;
      open[id] += Number(this.stateOf(node, index)[1] === "open");
      if (node.parent === null) continue;
      sizes[node.parent] += sizes[id];
      open[node.parent] += open[id];
    }
    return { sizes, open };
  }

  /**
   * If there are more than `most` siblings, those with the same status are drawn as one.
   * @param {ModelNode[]} children
   * @param {number} most
   * @param {Set<TreeEntry>} expanded
   * @param {number} index
   * @returns {TreeEntry[]}
   */
  bundle(children, most, expanded, index) {
    if (children.length <= most) return children;
    const groups = Map.groupBy(children, (child) => (expanded.has(child) ? child : this.stateOf(child, index)[1]));
    return [...groups.values()].map((members) => (members.length > 1 ? { members } : members[0]));
  }
}

/**
 * Puts leaves one unit apart, and centres each parent over its children. It does not recurse, as trees can be deep.
 * @template Entry
 * @param {Entry[]} roots
 * @param {(entry: Entry) => Entry[]} childrenOf
 * @param {(entry: Entry) => TreeMarker} describe
 */
function arrange(roots, childrenOf, describe) {
  /** @type {TreeItem[]} */
  const items = [];
  let width = 0;
  /** @type {{ entry: Entry, depth: number, above?: TreeItem }[]} */
  const stack = roots.map((entry) => ({ entry, depth: 0 })).reverse();
  while (stack.length) {
    const { entry, depth, above } = stack.pop();
    /** @type {TreeItem} */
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
