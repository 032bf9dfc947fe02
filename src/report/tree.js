// Parse trees, with the leaves on one line and each parent above its children, as a shift-reduce
// parser builds them. So no node moves while a tree grows.
import { drawing, html, svg, textWidth } from "./dom.js";

const LEVEL = 46;
const HALF_NODE = 14;

/**
 * Draws a forest from its nodes in postorder, each { label, terminal, children: a count, marked }.
 * Returns the drawing, and for each node the group of its shape and the edges to its children.
 */
export function drawForest(nodes, description) {
  const open = [];
  let right = 0;
  let levels = 0;
  const placed = nodes.map((node) => {
    const width = Math.max(2 * HALF_NODE, textWidth(node.label) + 16);
    const children = open.splice(open.length - node.children);
    const place = { ...node, width, children, level: node.terminal ? 0 : 1, needs: width };
    for (const child of children) {
      place.level = Math.max(place.level, child.level + 1);
      child.parent = place;
    }
    levels = Math.max(levels, place.level);
    open.push(place);
    return place;
  });
  // A leaf makes room for the widest label in the chain straight above it.
  for (const place of placed.toReversed()) {
    if (place.parent?.children.length === 1) {
      place.needs = Math.max(place.needs, place.parent.needs);
    }
  }
  let [least, most] = [0, 0];
  const heightOf = (level) => (levels - level) * LEVEL + HALF_NODE + 3;
  const groups = placed.map((place) => {
    const { children, width } = place;
    if (children.length > 0) {
      place.x = (children[0].x + children.at(-1).x) / 2;
    } else {
      place.x = right + place.needs / 2 + 6;
      right += place.needs + 12;
    }
    least = Math.min(least, place.x - width / 2 - 3);
    most = Math.max(most, right, place.x + width / 2 + 3);
    return nodeGroup(place, heightOf);
  });
  const shifted = svg("g", { transform: `translate(${-least})` }, groups);
  const attributes = { class: "tree", role: "img", "aria-label": description };
  const height = heightOf(0) + HALF_NODE + 3;
  return { element: drawing(most - least, height, attributes, shifted), groups };
}

export function treeFigure({ caption, nodes }) {
  return html("figure", {}, html("figcaption", {}, caption), drawForest(nodes, caption).element);
}

function nodeGroup({ x, level, width, children, label, terminal, marked }, heightOf) {
  const y = heightOf(level);
  const fork = `M${x} ${y + HALF_NODE}`;
  const elbow = y + LEVEL - HALF_NODE;
  const edges = children.map(
    (child) => `${fork}L${child.x} ${elbow}V${heightOf(child.level) - HALF_NODE}`,
  );
  const isEmpty = !terminal && children.length === 0;
  const box = { x: x - width / 2, y: y - HALF_NODE, width, height: 2 * HALF_NODE };
  return svg(
    "g",
    { class: `node ${terminal ? "terminal" : "nonterminal"}${marked ? " marked" : ""}` },
    !terminal && svg("path", { class: "rail", d: isEmpty ? `${fork}V${elbow}` : edges.join("") }),
    svg("rect", { ...box, rx: terminal ? HALF_NODE : 4 }),
    svg("text", { x, y }, label),
    isEmpty && svg("text", { x, y: y + LEVEL, class: "empty" }, "ε"),
  );
}
