// Railroad diagrams of the rules as their author wrote them.
//
// A piece is entered on the left and left on the right, at height 0. It reaches `up` above that
// line and `down` below it, and `draw(x, y)` gives its elements.
import { data } from "./data.js";
import { drawing, html, panel, searchField, svg, textWidth } from "./dom.js";

const BEND = 10;
const HALF_BOX = 13;
const SPACING = 10;

const rail = (d) => svg("path", { class: "rail", d });
const EMPTY = { width: 0, up: 0, down: 0, draw: () => [] };
const ruleNumbers = new Map(data.rules.map((rule, number) => [rule.name, number]));

function station({ name, label = "" }) {
  const width = textWidth(label + name) + 20;
  const rule = ruleNumbers.get(name);
  const draw = (x, y) => {
    const rx = rule === undefined ? HALF_BOX : 3;
    const shapes = [
      svg("rect", { x, y: y - HALF_BOX, width, height: 2 * HALF_BOX, rx }),
      svg("text", { x: x + width / 2, y }, label && svg("tspan", { class: "aside" }, label), name),
    ];
    if (rule === undefined) return svg("g", { class: "node terminal" }, shapes);
    return svg("a", { class: "node nonterminal", href: `#rule-${rule}`, tabindex: -1 }, shapes);
  };
  return { width, up: HALF_BOX, down: HALF_BOX, draw };
}

/** Words that stand on the line and are no symbol: a group's label, a `~`, a mark. */
function aside(text) {
  const width = textWidth(text) + 8;
  const draw = (x, y) => svg("text", { class: "aside alone", x: x + width / 2, y }, text);
  return { width, up: HALF_BOX, down: HALF_BOX, draw };
}

const largest = (pieces, side) => pieces.reduce((most, piece) => Math.max(most, piece[side]), 0);

function sequence(pieces) {
  const width = pieces.reduce((sum, piece) => sum + piece.width + SPACING, SPACING);
  const draw = (left, y) => {
    let x = left + SPACING;
    const drawn = pieces.map((piece) => {
      const start = x;
      x += piece.width + SPACING;
      return [piece.draw(start, y), rail(`M${start + piece.width} ${y}H${x}`)];
    });
    return [rail(`M${left} ${y}h${SPACING}`), drawn];
  };
  return { width, up: largest(pieces, "up"), down: largest(pieces, "down"), draw };
}

/** Tracks one under another. The lower ones branch off forwards, or with `loops` lead back. */
function tracks(pieces, loops) {
  const inner = largest(pieces, "width");
  const width = inner + 4 * BEND;
  const drops = [0];
  for (let i = 1; i < pieces.length; i++) {
    drops[i] = drops[i - 1] + Math.max(2 * BEND, pieces[i - 1].down + 8 + pieces[i].up);
  }
  // From the main line at `x` down to a track; `inward` is 1 on the left and -1 on the right.
  const branch = (x, y, drop, inward) => {
    const turn = (loops ? -inward : inward) * BEND;
    const start = x + inward * BEND - turn;
    const fall = `q${turn} 0 ${turn} ${BEND}v${drop - 2 * BEND}`;
    return rail(`M${start} ${y}${fall}q0 ${BEND} ${inward * BEND} ${BEND}`);
  };
  const draw = (x, y) =>
    pieces.map((piece, i) => {
      const edge = i === 0 ? 0 : 2 * BEND;
      const left = x + 2 * BEND;
      const level = y + drops[i];
      return [
        i > 0 && [branch(x, y, drops[i], 1), branch(x + width, y, drops[i], -1)],
        rail(`M${x + edge} ${level}H${left}M${left + piece.width} ${level}H${x + width - edge}`),
        piece.draw(left, level),
      ];
    });
  return { width, up: pieces[0].up, down: drops.at(-1) + pieces.at(-1).down, draw };
}

/** The way back of a loop is read from right to left, so a separator is laid out `backwards`. */
function alternatives(lists, backwards) {
  const ways = lists.map((parts) =>
    sequence((backwards ? parts.toReversed() : parts).map((part) => pieceOf(part, backwards))),
  );
  return ways.length === 1 ? ways[0] : tracks(ways, false);
}

function pieceOf(part, backwards) {
  if (part.name !== undefined) return station(part);
  if (part.aside) return aside(part.aside);
  if (part.alternatives) return alternatives(part.alternatives, backwards);
  let piece = pieceOf(part.part, backwards);
  if (part.repeats) {
    piece = tracks([piece, part.separator ? pieceOf(part.separator, !backwards) : EMPTY], true);
  }
  return part.optional ? tracks([EMPTY, piece], false) : piece;
}

function diagram(rule, number) {
  const piece = alternatives(rule.alternatives, false);
  const y = Math.max(piece.up, 8) + 2;
  const ends = rail(`M2 ${y - 7}v14m0 -7h6M${piece.width + 8} ${y}h6m0 -7v14`);
  const height = y + Math.max(piece.down, 8) + 2;
  const described = { role: "img", "aria-label": rule.text };
  return html(
    "figure",
    { id: `rule-${number}` },
    html(
      "figcaption",
      { class: "nonterminal" },
      rule.name,
      rule.aside && html("span", { class: "hint" }, ` ${rule.aside}`),
    ),
    drawing(piece.width + 16, height, described, ends, piece.draw(8, y)),
  );
}

const FEWEST_SEARCHED = 8;

export function railroadPanel() {
  const figures = data.rules.map(diagram);
  const count = html("span", { class: "hint", "aria-live": "polite" });
  // The rules whose names match come first, and then those that use such a name.
  const filter = () => {
    const query = field.value.trim().toLowerCase();
    const has = (text) => text.toLowerCase().includes(query);
    data.rules.forEach(({ name, text }, i) => {
      figures[i].hidden = !has(text);
      figures[i].style.order = has(name) ? 0 : 1;
    });
    const shown = figures.filter(({ hidden }) => !hidden).length;
    count.textContent = query && `${shown} of ${figures.length} rules`;
  };
  const field = searchField("rule-search", "Find a rule or a symbol", filter);
  const onclick = ({ target }) => {
    if (!target.closest("a")) return;
    field.value = "";
    filter();
  };
  return panel(
    "diagrams",
    "Railroad diagrams",
    figures.length >= FEWEST_SEARCHED && html("div", { class: "tools" }, field, count),
    html("div", { class: "figures", onclick }, figures),
  );
}
