// The search tree as it stands at a step, folded to fit, with a place for each node.
import { groupBy, lastOf, sorted } from "../shared/lists.js";
import { required } from "../shared/required.js";
import { arrange, inRows } from "./tree-layout.js";

/** @import { ModelNode, OpenNode, TreeEntry, TreeNode, TreeShape } from "../types/tree.js" */

const MAX_LEVELS = 14;
const MIN_SIBLINGS = 4;

/**
 * @param {TreeEntry} entry
 * @returns {entry is ModelNode}
 */
const isNode = (entry) => !("members" in entry);

export class TreeModel {
  /** @type {Map<boolean, TreeShape>} The finished tree, in rows or not. */
  finished = new Map();

  /**
   * Nodes come parents first, each with its `history` of [step, status, bound, cause].
   * @param {TreeNode[]} nodes
   */
  constructor(nodes) {
    /** @type {ModelNode[]} */
    this.nodes = nodes.map((node, id) => ({
      ...node,
      id,
      children: /** @type {ModelNode[]} */ ([]),
      firstStep: node.history[0][0],
      depth: 0,
    }));
    /** @type {ModelNode[]} */
    this.roots = [];
    for (const node of this.nodes) {
      const parent = this.nodeAt(node.parent);
      (parent?.children ?? this.roots).push(node);
      if (parent) node.depth = parent.depth + 1;
    }
    const parents = this.nodes.filter((node) => node.children.length).length;
    /** Whether nodes tend to have more than two children. */
    this.bushy = nodes.length - 1 > 2.5 * parents;
    /** Whether nodes wait in the tree for their turn. Some methods name a node only when they take it. */
    this.queues = this.nodes.some(
      ({ children: [first, second] }) => second && this.stateOf(first, second.firstStep)[1] === "open",
    );
    this.lastStep = nodes.reduce((last, { history }) => Math.max(last, lastOf(history)[0]), 0);
  }

  /**
   * There is no node above a root, nor at a step that is about none.
   * @param {number | null | undefined} id
   * @returns {ModelNode | undefined}
   */
  nodeAt(id) {
    return id === null || id === undefined ? undefined : this.nodes[id];
  }

  /**
   * The latest state of a node that exists at this step.
   * @param {ModelNode} node
   * @param {number} index
   */
  stateOf(node, index) {
    const state = node.history.findLast(([step]) => step <= index);
    return required(state, "a node's state");
  }

  /**
   * The open nodes at a step, from the lowest bound up.
   * @param {number} index
   */
  openAt(index) {
    /** @type {OpenNode[]} */
    const open = [];
    for (const node of this.nodes) {
      if (node.firstStep > index) break;
      const [, status, bound] = this.stateOf(node, index);
      if (status === "open" && bound !== null) open.push({ id: node.id, bound });
    }
    return sorted(open, (a, b) => a.bound - b.bound);
  }

  /**
   * What a node's children decide, once the node has branched.
   * @param {ModelNode} node
   * @param {number} index
   */
  questionOf(node, index) {
    const [child] = node.children;
    const hasBranched = child && (child.firstStep <= index || this.stateOf(node, index)[1] === "branched");
    return hasBranched ? child.question : "";
  }

  /** @param {number | undefined} id */
  pathTo(id) {
    /** @type {ModelNode[]} */
    const path = [];
    for (let node = this.nodeAt(id); node; node = this.nodeAt(node.parent)) path.unshift(node);
    return path;
  }

  /**
   * Every node created so far, at the place that it has in the finished tree, so that nothing ever moves.
   * @param {number} index
   * @param {boolean} [rows] Whether each node gets a row of its own.
   */
  whole(index, rows = false) {
    let finished = this.finished.get(rows);
    if (!finished) {
      const tidy = arrange(
        this.roots,
        (node) => node.children,
        (node) => ({ node }),
      );
      finished = rows ? inRows(tidy) : tidy;
      this.finished.set(rows, finished);
    }
    return { ...finished, items: finished.items.filter(({ node }) => node.firstStep <= index) };
  }

  /**
   * Folds the tree to about `room` nodes across, and `levels` levels down to the current node.
   * @param {number} index
   * @param {number | undefined} current
   * @param {number} room
   * @param {number} [levels]
   * @param {boolean} [rows] Whether each node gets a row of its own.
   */
  folded(index, current, room, levels = MAX_LEVELS, rows = false) {
    const counts = this.subtreeCounts(index);
    const path = this.pathTo(current);
    const isOver = index > this.lastStep;
    // Once the search is over, its top says more than its last node.
    const shown = isOver ? path.slice(0, levels) : path.slice(-levels);
    const finishedToo = isOver || counts.sizes[0] <= 3 * room;
    const state = { index, path: shown, levels, finishedToo, ...counts };
    /** @param {number} share */
    const shapeAt = (share) => {
      const shape = this.foldedTo(share * room, state);
      return rows ? inRows(shape) : shape;
    };
    // Subtrees pack into one another, so more leaves than `room` often fit. In rows, their parents need room too.
    const shares = rows ? [0.85, 0.7, 0.5, 0.35] : [3, 2, 1.4, 1];
    for (const share of shares.slice(0, -1)) {
      const shape = shapeAt(share);
      if (shape.width <= room) return shape;
    }
    return shapeAt(lastOf(shares));
  }

  /**
   * Folds the tree to about `room` leaves. The path opens first, then unfinished subtrees from the top.
   * @param {number} room
   * @param {{ index: number, path: ModelNode[], levels: number, finishedToo: boolean }
   *   & ReturnType<TreeModel["subtreeCounts"]>} state
   */
  foldedTo(room, { index, path, levels, finishedToo, sizes, open, leastOpen }) {
    /** @param {ModelNode} node */
    const childrenSoFar = (node) => node.children.filter((child) => child.firstStep <= index);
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
      const worthOpening = finishedToo || open[node.id] > 0 || node.parent === null;
      const fits = leaves + cost(node) <= room && node.depth - roots[0].depth < levels && queue.length < 4 * room;
      if (!expanded.has(node) && worthOpening && fits) {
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
      /** @param {ModelNode} node */
      const boundOf = (node) => this.stateOf(node, index)[2] ?? Infinity;
      return {
        // The lowest bound speaks for a bundle, since what it shows holds for all.
        node: members.reduce((lowest, member) => (boundOf(member) < boundOf(lowest) ? member : lowest)),
        bundled: members.length,
        hidden: expanded.has(entry) ? 0 : total(sizes) - 1,
        open: total(open),
        leastOpen: members.reduce((least, { id }) => Math.min(least, leastOpen[id]), Infinity),
      };
    };
    /** @param {TreeEntry} entry */
    const childrenOf = (entry) => (isNode(entry) && expanded.has(entry) ? shownBelow(entry) : []);
    return arrange(roots, childrenOf, describe);
  }

  /**
   * The number of nodes in each subtree, the number of open ones, and the lowest bound of those.
   * @param {number} index
   */
  subtreeCounts(index) {
    const [sizes, open] = [new Int32Array(this.nodes.length), new Int32Array(this.nodes.length)];
    const leastOpen = new Float64Array(this.nodes.length).fill(Infinity);
    for (let id = this.nodes.length - 1; id >= 0; id -= 1) {
      const node = this.nodes[id];
      if (node.firstStep > index) continue;
      sizes[id] += 1;
      const [, status, bound] = this.stateOf(node, index);
      if (status === "open") {
        open[id] += 1;
        leastOpen[id] = Math.min(leastOpen[id], bound ?? Infinity);
      }
      if (node.parent === null) continue;
      sizes[node.parent] += sizes[id];
      open[node.parent] += open[id];
      leastOpen[node.parent] = Math.min(leastOpen[node.parent], leastOpen[id]);
    }
    return { sizes, open, leastOpen };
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
    const groups = groupBy(children, (child) => (expanded.has(child) ? child : this.stateOf(child, index)[1]));
    return [...groups.values()].map((members) => (members.length > 1 ? { members } : members[0]));
  }
}
