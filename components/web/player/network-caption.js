// The line under a large network: the scene's own words, and a count of what is really drawn.
import { formatNumber } from "../shared/dom.js";
import { isQuiet } from "./network-model.js";

/** @import { Sheet } from "./network-sheet.js" */

/**
 * @param {number} shown
 * @param {number} total
 */
const share = (shown, total) =>
  shown === total ? formatNumber(total) : `${formatNumber(shown)} of ${formatNumber(total)}`;

/** @param {Sheet} sheet */
export function captionOf(sheet) {
  const { model, marked, backdrop, leftOut } = sheet;
  const { nodes, edgeCount, dense, sparse } = model.spec;
  const drawn = backdrop.length + marked.filter(({ edge }) => edge.extra || !model.showsBackdrop).length;
  const backbone = dense && model.showsBackdrop && backdrop.length ? " (short ones)" : "";
  // A view that hides its unmarked edges has only those that its scene needs, so their number says nothing.
  const edges = sparse ? "" : `, ${share(drawn, edgeCount)} edges${backbone}`;
  const counts = `${share(sheet.vertices.length, nodes.length)} vertices${edges}`;
  const omitted = [...leftOut].map(([role, count]) => {
    const meaning = isQuiet({ role }) ? model.meaning("plain", ["stretch"]) : model.meaning(role, ["edge"]);
    return `${formatNumber(count)} longer ones marked “${meaning ?? role}”`;
  });
  const sentences = [
    model.others.get("caption")?.text,
    `In view: ${counts}.`,
    omitted.length && `Left out: ${omitted.join(", ")}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}
