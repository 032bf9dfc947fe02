--- Generated from src/report/ by `make assets`. As a module, it goes wherever the others go.
-- luacheck: no max line length
local assets = {}

assets.style = [====[
/* Colours, type, controls and the layout of the panels. */

:root {
  color-scheme: light dark;
  --mono: ui-monospace, "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  --page: light-dark(#f2f4f7, #11151c);
  --paper: light-dark(#fff, #1a202a);
  --ink: light-dark(#18202c, #e8ecf2);
  --soft: light-dark(#566173, #a3aebf);
  --rule: light-dark(#d8dde6, #343e4e);
  --wash: light-dark(#eaf0fa, #253044);
  --terminal: light-dark(#08665a, #6fdcc6);
  --terminal-wash: light-dark(#e0f5f0, #153833);
  --shift: light-dark(#1450c4, #8db8ff);
  --reduce: light-dark(#9a3f00, #ffb878);
  --accept: light-dark(#126b2c, #7fdd96);
  --error: light-dark(#b3142a, #ff9aa5);
  --error-wash: light-dark(#ffe3e6, #4a1f27);
  --lit: light-dark(#ffeea3, #4d4214);
  --lit-edge: light-dark(#b07d00, #f0c64a);
  --room: max(20rem, 100vh - 14.5rem); /* for a panel's content, under the stepper */
  font:
    clamp(15px, 1.2vw, 24px) / 1.45 system-ui,
    sans-serif;
  scroll-padding-top: 0.5rem;
}

@media screen {
  :root[data-theme="light"] {
    color-scheme: light;
  }

  :root[data-theme="dark"] {
    color-scheme: dark;
  }
}

* {
  box-sizing: border-box;
  margin: 0;
}

body {
  padding: 0 1rem 2rem;
  background: var(--page);
  color: var(--ink);
}

:focus-visible {
  outline: 3px solid var(--shift);
  outline-offset: -2px;
}

button,
input[type="search"] {
  padding: 0.2rem 0.7rem;
  border: 1px solid var(--rule);
  border-radius: 0.4rem;
  background: var(--paper);
  color: inherit;
  font: inherit;
}

button {
  cursor: pointer;
}

button:hover {
  background: var(--wash);
}

button[aria-disabled="true"] {
  opacity: 0.4;
  cursor: default;
}

header,
nav,
.tools {
  display: flex;
  flex-wrap: wrap;
  gap: 0.3rem 1rem;
  align-items: center;
}

header {
  padding: 0.7rem 0.2rem;
}

h1 {
  font-size: 1.3rem;
  overflow-wrap: anywhere;
}

h2 {
  margin-bottom: 0.4rem;
  color: var(--soft);
  font-size: 0.9rem;
}

h3 {
  font: bold 1rem var(--mono);
}

nav {
  margin-left: auto;
}

nav a {
  color: var(--soft);
  text-decoration: none;
}

nav a:hover {
  text-decoration: underline;
}

pre,
code,
table,
figcaption,
.lines,
.chips,
.state-link,
#action {
  font-family: var(--mono);
  font-variant-ligatures: none;
}

pre,
.reason {
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}

/* Layout */

main {
  display: flex;
  flex-direction: column;
  gap: 0.7rem;
}

.band {
  display: flex;
  flex-wrap: wrap;
  gap: 0.7rem;
}

.band > * {
  flex-grow: 1;
}

.panel,
#stepper {
  min-width: 0;
  max-width: 100%;
  padding: 0.7rem 0.9rem;
  border: 1px solid var(--rule);
  border-radius: 0.6rem;
  background: var(--paper);
}

.scroll {
  position: relative;
  max-height: var(--room);
  overflow: auto;
}

.tools {
  gap: 0.4rem;
  margin-bottom: 0.5rem;
}

.figures {
  display: flex;
  flex-wrap: wrap;
  gap: 1rem 2rem;
  align-items: start;
}

figure {
  max-width: 100%;
  overflow-x: auto;
}

#bench {
  display: grid;
  grid-template-columns: fit-content(20%) minmax(0, max-content);
  grid-auto-columns: minmax(17rem, 1fr);
  grid-auto-flow: column;
  gap: 0.7rem;
}

#table .tools + .scroll {
  max-height: calc(var(--room) - 2.5rem);
}

:is(.panel, figure):target {
  outline: 2px solid var(--lit-edge);
}

#tree {
  position: relative;
}

#tree .tools {
  position: absolute;
  top: 0.4rem;
  right: 0.6rem;
  font-size: 0.85rem;
}

/* Symbols, items, reasons and tables. */

/* Words */

.terminal {
  color: var(--terminal);
}

.shift,
.match {
  color: var(--shift);
}

.reduce,
.expand {
  color: var(--reduce);
}

.accept {
  color: var(--accept);
}

.error {
  color: var(--error);
}

.conflict {
  background: var(--error-wash);
  color: var(--error);
  font-weight: bold;
}

.hint,
.number,
.lookahead,
.bottom {
  color: var(--soft);
}

.phrase {
  text-decoration: underline dotted var(--soft);
  text-underline-offset: 0.25em;
}

.set {
  word-spacing: 0.4em;
}

.lines {
  padding: 0;
  list-style: none;
}

.lines li {
  padding: 0.08rem 0.4rem 0.08rem 2.4rem;
  border-radius: 0.25rem;
  text-indent: -2rem;
}

.kernel {
  font-weight: bold;
}

.lit {
  background: var(--lit);
}

.state-link {
  padding: 0 0.4rem;
  color: var(--shift);
}

#items {
  flex: none;
  max-height: calc(var(--room) * 0.5);
  margin-bottom: 0.6rem;
  padding-bottom: 0.6rem;
  border-bottom: 1px solid var(--rule);
}

#inspector {
  display: flex;
  flex-direction: column;
  max-height: calc(var(--room) + 3.2rem);
}

#reason {
  overflow: auto;
}

#reason p {
  margin-top: 0.4rem;
}

#reason code {
  padding-inline: 0.3rem;
  border-radius: 0.25rem;
  background: var(--wash);
}

.because {
  padding-left: 0.6rem;
  border-left: 3px solid var(--rule);
  color: var(--soft);
}

/* Tables */

table {
  border-spacing: 0;
}

.plain :is(th, td) {
  padding: 0.2rem 1.2rem 0.2rem 0.4rem;
  border-bottom: 1px solid var(--rule);
  text-align: left;
  vertical-align: top;
}

.plain thead {
  color: var(--soft);
}

#steps tbody tr,
#table tbody {
  cursor: pointer;
}

#steps table {
  width: 100%;
}

#table :is(th, td) {
  min-width: 2.5rem;
  padding: 0.2rem 0.3rem;
  border-bottom: 1px solid var(--rule);
  text-align: center;
  white-space: pre;
}

#table :is(thead, .corner, th[scope="row"]) {
  position: sticky;
  background: var(--paper);
}

#table thead {
  top: 0;
  z-index: 1;
}

#table :is(.corner, th[scope="row"]) {
  left: 0;
}

.groups span {
  position: sticky;
  inset-inline: 3.5rem 0.5rem;
}

#table :is(.groups > *, .corner) {
  padding-block: 0;
  color: var(--soft);
  font-size: 0.8rem;
}

#table :is(th[scope="row"], .corner, .groups td) {
  border-right: 2px solid var(--rule);
}

#table :is(.divide, .groups th + th) {
  border-left: 2px solid var(--rule);
}

#table :is(.crossed, .crossed > th[scope], tbody td:hover) {
  background: var(--wash);
}

#table tbody .crossed > .chosen[id] {
  background: var(--lit);
  box-shadow: inset 0 0 0 2px var(--lit-edge);
  font-weight: bold;
}

/* The stepper */

#stepper {
  position: sticky;
  top: 0;
  z-index: 2;
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) minmax(0, 1fr) minmax(0, 1.25fr);
  gap: 0.5rem 1.5rem;
  box-shadow: 0 2px 8px #0002;
}

.controls {
  display: grid;
  grid-template-columns: auto;
  gap: 0.15rem;
  text-align: center;
}

.controls button {
  width: 2.6rem;
  margin-inline: 0.1rem;
  font-weight: bold;
}

.controls input {
  height: 0.8rem;
  accent-color: var(--shift);
}

#counter {
  color: var(--soft);
  font-size: 0.9rem;
}

.chips {
  display: flex;
  gap: 0.25rem;
  padding: 0;
  overflow-x: auto;
  font-size: 1.25rem;
  list-style: none;
  scrollbar-width: thin;
}

.chips li {
  padding: 0.15rem 0.5rem;
  border: 2px solid var(--rule);
  border-radius: 0.4rem;
  white-space: nowrap;
}

.chips sub {
  margin-left: 0.15rem;
  color: var(--shift);
  font-size: 0.75em;
  font-weight: bold;
  line-height: 0;
}

.chips .handle,
#input li:first-child {
  border-color: var(--lit-edge);
}

.chips .handle {
  background: var(--lit);
}

#action {
  padding-top: 0.25rem;
  font-size: 1.15rem;
}

.others {
  display: block;
  padding-left: 0.4rem;
  border-left: 3px solid var(--error);
  font-size: 0.9rem;
}

.others b {
  color: var(--error);
}

#choice {
  margin-left: 0.6rem;
  padding-block: 0;
  color: var(--error);
}

/* The input */

#source pre {
  max-height: 10rem;
  padding: 0.2rem;
  tab-size: 4;
}

.token {
  border-bottom: 2px solid var(--rule);
  border-radius: 0.25rem;
  cursor: pointer;
}

.token.lit {
  outline: 2px solid var(--lit-edge);
}

.token.lit:empty {
  padding-inline: 0.15rem;
}

#outcome {
  border-color: var(--error);
}

#outcome > :is(button, .figures) {
  margin-top: 0.6rem;
}

/* Conflicts, item sets, trees, diagrams and the automaton. */

#conflicts article + article {
  margin-top: 1rem;
  padding-top: 1rem;
  border-top: 1px solid var(--rule);
}

#conflicts article > * {
  margin-bottom: 0.6rem;
}

.card {
  max-width: 100%;
  padding: 0.5rem;
  border: 1px solid var(--rule);
  border-radius: 0.4rem;
}

#cards {
  gap: 0.6rem;
  margin-block: 0.6rem;
}

input[type="search"] {
  flex: 0 1 22rem;
  min-width: 0;
}

/* Drawings */

svg {
  display: block;
}

svg:not(.graphviz) text {
  font: 15px var(--mono);
  font-variant-ligatures: none;
}

svg text {
  fill: var(--ink);
  white-space: pre;
}

.rail {
  fill: none;
  stroke: var(--soft);
  stroke-width: 1.5;
}

.tip {
  fill: var(--soft);
}

.node text {
  text-anchor: middle;
  dominant-baseline: central;
}

.node > rect {
  fill: var(--wash);
  stroke: var(--soft);
  stroke-width: 1.2;
}

.node.terminal > rect {
  fill: var(--terminal-wash);
  stroke: var(--terminal);
}

.node:is(.newest, .marked) > rect {
  fill: var(--lit);
  stroke: var(--lit-edge);
  stroke-width: 2.5;
}

#tree svg {
  width: 100%;
  max-width: var(--most);
  height: auto;
  margin: 0 auto;
}

svg .aside {
  fill: var(--soft);
}

.aside.alone {
  text-anchor: middle;
  dominant-baseline: central;
}

.state {
  cursor: pointer;
}

.state > :is(rect, path, polygon) {
  fill: var(--paper);
  stroke: var(--soft);
}

.state.chosen > :is(rect, path, polygon) {
  fill: var(--wash);
  stroke: var(--lit-edge);
  stroke-width: 3;
}

#note {
  margin-bottom: 0.5rem;
}

#graph svg {
  margin: 0 auto;
}

#graph :is(.name, .label) {
  fill: var(--shift);
  font-weight: bold;
}

.graphviz > g > polygon {
  display: none;
}

.graphviz text {
  font-family: var(--mono);
  font-size: 13.5px;
  font-variant-ligatures: none;
}

.edge :is(path, polygon) {
  stroke: var(--soft);
}

.edge polygon {
  fill: var(--soft);
}

.edge.chosen :is(path, polygon) {
  stroke: var(--lit-edge);
  stroke-width: 3;
}

.edge text {
  fill: var(--shift);
  font-weight: bold;
}

.state:not(.chosen) > [stroke="red"] {
  stroke: var(--error);
}

#graph text.lit {
  stroke: var(--lit);
  stroke-width: 8;
  stroke-linejoin: round;
  paint-order: stroke;
  font-weight: bold;
}

/* What differs between screens of each width, and paper. */

@media screen {
  .shrinkable {
    min-width: var(--least);
    max-width: 100%;
    height: auto;
  }

  :is(#tree, #graph) svg.zoomed {
    width: var(--zoomed);
    min-width: 0;
    max-width: none;
    height: auto;
  }

  /* On paper the drawing may be too small to read, so there the item sets follow it. */
  #graph:has(.graphviz) + .resting {
    display: none;
  }

  /* A large grammar opens without laying out what is far below the first screen. */
  .large :is(#conflicts article, #sets .scroll, #diagrams .figures) {
    content-visibility: auto;
    contain-intrinsic-size: auto 20rem;
  }

  .future,
  .unexpanded > :is(.rail, .empty) {
    visibility: hidden;
  }
}

@media (width < 68rem) {
  #bench {
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    grid-auto-flow: row;
  }

  #inspector:last-child {
    grid-column: 1 / -1;
  }
}

@media screen and (width < 46rem) {
  body {
    padding-inline: 0.5rem;
  }

  nav {
    column-gap: 0.6rem;
    margin-left: 0;
  }

  #stepper {
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    gap: 0.3rem 0.8rem;
    font-size: 0.9rem;
  }

  #stepper :is(.chips, #action) {
    font-size: 1rem;
  }

  #stepper h2 {
    margin: 0;
  }

  #stepper :is(.controls, .field:last-child) {
    grid-column: 1 / -1;
  }

  .controls {
    grid-template-columns: auto auto minmax(0, 1fr);
    gap: 0.5rem;
    align-items: center;
  }

  #bench {
    grid-template-columns: minmax(0, 1fr);
  }

  #table :is(th, td) {
    min-width: 2rem;
  }
}

@media print {
  :root {
    color-scheme: light;
    font-size: 9.5pt;
    print-color-adjust: exact;
  }

  body {
    padding: 0;
    background: none;
  }

  main {
    display: block;
  }

  #bench {
    display: flex;
    flex-wrap: wrap;
  }

  #bench > * {
    flex-grow: 1;
  }

  #inspector {
    display: none;
  }

  main > * {
    margin-bottom: 0.7rem;
  }

  nav,
  #stepper,
  :is(#automaton, #tree, #diagrams) .tools,
  #outcome button,
  #table button {
    display: none;
  }

  h2 {
    break-after: avoid;
  }

  .scroll,
  #table .tools + .scroll {
    max-height: none;
    overflow: visible;
  }

  .panel:not(#automaton, #conflicts, #diagrams, #steps),
  #graph,
  .card,
  figure,
  tr {
    break-inside: avoid;
  }

  #table :is(thead, .corner, th[scope="row"]) {
    position: static;
  }

  #table table {
    zoom: var(--print-zoom);
  }

  main svg {
    max-width: 100%;
    height: auto;
  }
}
]====]

assets.script = [====[
// Builds elements. A string child always becomes a text node, so no name can become markup.

const SVG = "http://www.w3.org/2000/svg";

/** `on...` attributes are listeners; one that is false or undefined is left out. */
function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value);
  }
  return fill(element, children);
}

/** Replaces the content. Lists are flattened, and what is false or undefined is left out. */
function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat(Infinity)) {
    if (child !== undefined && child !== false) element.append(child);
  }
  return element;
}

function html(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS(SVG, tag), attributes, children);
}

function drawing(width, height, attributes, ...children) {
  return svg("svg", { width, height, viewBox: `0 0 ${width} ${height}`, ...attributes }, children);
}

/** Lets the style sheet shrink a drawing to its box, for as long as its labels stay readable. */
function shrinkable(element) {
  element.classList.add("shrinkable");
  element.style.setProperty("--least", `${element.viewBox.baseVal.width * 0.7}px`);
  return element;
}

function button(attributes, onclick, ...children) {
  return html("button", { type: "button", onclick, ...attributes }, children);
}

function searchField(id, placeholder, oninput) {
  return html("input", { id, type: "search", placeholder, "aria-label": placeholder, oninput });
}

function panel(id, title, ...children) {
  return html("section", { id, class: "panel" }, html("h2", {}, title), children);
}

function plainTable(headings, rows) {
  const head = headings.map((heading) => html("th", { scope: "col" }, heading));
  const body = html("tbody", {}, rows);
  return html("table", { class: "plain" }, html("thead", {}, html("tr", {}, head)), body);
}

/** Returns a function that gives a class to some elements, and takes it from the last ones. */
function marker(name) {
  let marked = [];
  return (...elements) => {
    for (const element of marked) element.classList.remove(name);
    marked = elements.flat().filter(Boolean);
    for (const element of marked) element.classList.add(name);
  };
}

/** Scrolls a box, and never the page, until the element shows. */
function reveal(box, element) {
  if (!element) return;
  const outer = box.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  const margin = 48; // clears a table's sticky headings
  if (inner.left < outer.left + margin || inner.right > outer.right) {
    box.scrollLeft += inner.left - outer.left - Math.max(0, (outer.width - inner.width) / 2);
  }
  if (inner.top < outer.top + margin || inner.bottom > outer.bottom) {
    box.scrollTop += inner.top - outer.top - Math.max(0, (outer.height - inner.height) / 2);
  }
}

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = `15px ${getComputedStyle(document.documentElement).getPropertyValue("--mono")}`;

/** The width of a label in a drawing. */
function textWidth(text) {
  return Math.ceil(ruler.measureText(text).width);
}

// What report/data.lua wrote into the page, and the one selection that every view follows.

const data = JSON.parse(document.getElementById("data").textContent);
data.rows = JSON.parse(document.getElementById("rows").textContent);
const { hasStates } = data;
const isPredictive = data.method === "ll1";
const hasRelations = data.method === "operator";

/** By row, a map from a column's symbol to its cell. A row is a state, or else a symbol. */
const cells = data.rows.map(
  (row) =>
    new Map(
      row.cells.map(([symbol, text, reasons, target]) => [symbol, { text, reasons, target }]),
    ),
);

/** `column` is undefined when a whole row is chosen; `productions` are those to light up. */
const selection = { row: 0, column: undefined, productions: [] };
const followers = [];

function follow(follower) {
  followers.push(follower);
}

function select(row, column, productions) {
  Object.assign(selection, { row, column });
  selection.productions = productions ?? productionsOf(row, column);
  for (const follower of followers) follower(selection);
}

/** The moves in a cell, such as s3 and r1. In an LL(1) table each is a production's number. */
function movesOf(row, column) {
  return cells[row].get(column)?.text.split("/") ?? [];
}

/** The production that a move reduces or expands by. Accepting is production 0. */
function productionOf(move) {
  if (isPredictive || /^(r|acc$)/.test(move)) return Number(move.match(/\d+/) ?? 0);
}

function productionsOf(row, column) {
  return movesOf(row, column)
    .map(productionOf)
    .filter((production) => production !== undefined);
}

/** Whether an item of the chosen state is a reason for the chosen cell. */
function isLit([production, dot]) {
  const { lhs, rhs } = data.productions[production];
  if (selection.column === undefined) return false;
  if (dot < rhs.length) return rhs[dot] === selection.column;
  const isGoal = lhs === data.productions[0].lhs;
  return productionsOf(selection.row, selection.column).includes(isGoal ? 0 : production);
}

function isTerminal(symbol) {
  return symbol < data.terminalCount;
}

function rowName(row) {
  if (hasStates) return String(row);
  return data.symbols[isPredictive ? data.terminalCount + 1 + row : row];
}

function cellName(row, column) {
  if (hasRelations) return `${rowName(row)} against ${data.symbols[column]}`;
  const part = isTerminal(column) ? "ACTION" : "GOTO";
  return `${isPredictive ? "M" : part}[${rowName(row)}, ${data.symbols[column]}]`;
}

/** What a cell shows. In an LL(1) table that is each production on a line of its own. */
function cellText(text) {
  if (!isPredictive || !text) return text;
  const spell = (number) => itemWords([Number(number)]).join(" ");
  return text.split("/").map(spell).join("\n");
}

function symbolView(symbol) {
  const kind = isTerminal(symbol) ? "terminal" : "nonterminal";
  const name = data.symbols[symbol];
  // A repetition is named as it was written, spaces and all, and must still look like one symbol.
  return html("span", { class: name.includes(" ") ? `${kind} phrase` : kind }, name);
}

/** A production, or with a dot an item, word by word. */
function words(production, dot, spell) {
  const { lhs, rhs } = data.productions[production];
  const right = rhs.map(spell);
  if (dot !== undefined) right.splice(dot, 0, "•");
  return [spell(lhs), "→", ...(right.length > 0 ? right : ["ε"])];
}

function productionView(production, dot) {
  return words(production, dot, symbolView).map((word, i) => [i > 0 && " ", word]);
}

/** An item as the command and Graphviz's labels spell it. */
function typedItem([production, dot]) {
  const { lhs, rhs } = data.productions[production];
  const names = rhs.map((symbol) => data.symbols[symbol]);
  return [data.symbols[lhs], "->", ...names.toSpliced(dot, 0, ".")].join(" ");
}

function itemWords([production, dot]) {
  return words(production, dot, (symbol) => data.symbols[symbol]);
}

function itemText(item) {
  return itemWords(item).join(" ");
}

// Buttons that scale a drawing within its box.

const [LEAST_SCALE, MOST_SCALE, MOST_FITTED_SCALE, ZOOM_STEP] = [0.002, 4, 1.6, 1.25];

/** `focus` gives the element to keep in view. */
function zoomer(box, picture, focus) {
  const { width, height } = picture.viewBox.baseVal;
  const fitting = () => {
    const room = Number.parseFloat(getComputedStyle(box).maxHeight);
    return Math.min(MOST_FITTED_SCALE, (box.clientWidth - 2) / width, (room - 2) / height);
  };
  const zoom = (scale) => {
    const wanted = width * Math.max(LEAST_SCALE, Math.min(MOST_SCALE, scale));
    picture.classList.add("zoomed");
    picture.style.setProperty("--zoomed", `${wanted}px`);
    reveal(box, focus());
  };
  const by = (factor) => () => zoom((picture.getBoundingClientRect().width / width) * factor);
  const tools = [
    button({ "aria-label": "Zoom out" }, by(1 / ZOOM_STEP), "−"),
    button({ "aria-label": "Zoom in" }, by(ZOOM_STEP), "+"),
    button({}, () => zoom(fitting()), "Fit"),
  ];
  return { tools, zoom, fitting };
}

// The numbered productions, their sets, and the precedence functions.

function productionsPanel() {
  const lines = data.productions.map((_, number) =>
    html("li", {}, html("span", { class: "number" }, `${number} `), productionView(number)),
  );
  const list = html("ol", { class: "lines scroll", tabindex: 0 }, lines.slice(hasStates ? 0 : 1));
  const light = marker("lit");
  follow(({ productions }) => {
    light(productions.map((number) => lines[number]));
    reveal(list, lines[productions[0]]);
  });
  return panel("grammar", "Grammar", list);
}

function namedRow(name, contents) {
  const entries = contents.map((content) => html("td", {}, content));
  return html("tr", {}, html("th", { scope: "row" }, name), entries);
}

function setsPanel() {
  const { headings, rows } = data.sets;
  const body = rows.map(([symbol, ...sets]) =>
    namedRow(
      symbolView(symbol),
      sets.map((set) => html("span", { class: "terminal set" }, set)),
    ),
  );
  const box = html("div", { class: "scroll", tabindex: 0 }, plainTable(["", ...headings], body));
  return panel("sets", headings.join(" and "), box);
}

function functionsPanel() {
  const { f, g, cycle } = data.functions;
  const content = cycle
    ? [html("p", {}, "There are none. The relations ask for a cycle:"), html("pre", {}, cycle)]
    : plainTable(["", ...data.columns.map(symbolView)], [namedRow("f", f), namedRow("g", g)]);
  return panel("functions", "Precedence functions", html("div", { class: "scroll" }, content));
}

// Railroad diagrams of the rules as their author wrote them.
//
// A piece is entered on the left and left on the right, at height 0. It reaches `up` above that
// line and `down` below it, and `draw(x, y)` gives its elements.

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

function railroadPanel() {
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

// Parse trees, with the leaves on one line and each parent above its children, as a shift-reduce
// parser builds them. So no node moves while a tree grows.

const LEVEL = 46;
const HALF_NODE = 14;

/**
 * Draws a forest from its nodes in postorder, each { label, terminal, children: a count, marked }.
 * Returns the drawing, and for each node the group of its shape and the edges to its children.
 */
function drawForest(nodes, description) {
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

function treeFigure({ caption, nodes }) {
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

// The ACTION and GOTO table, or the table of precedence relations.

/** A larger table shows a page of rows at a time, with just the columns that those use. */
const MOST_CELLS = 8000;
const PAGE_ROWS = 25;
const PAPER_WIDTH = 50; // in em
const isPaged = data.rows.length * data.columns.length > MOST_CELLS;
const pageRows = isPaged ? PAGE_ROWS : data.rows.length;

const KINDS = [
  ["conflict", /\//],
  ["accept", /^acc/],
  ["shift", /^[s<=]/],
  ["reduce", /^[r>]/],
];

function cellKind(text) {
  return KINDS.find(([, pattern]) => pattern.test(text))?.[0];
}

function tableHead(columns) {
  const actions = columns.filter(isTerminal).length;
  const group = (name, colspan) =>
    colspan > 0 && html("th", { colspan, scope: "colgroup" }, html("span", {}, name));
  const groups = [group("ACTION", actions), group("GOTO", columns.length - actions)];
  const names = columns.map((symbol) => html("th", { scope: "col" }, symbolView(symbol)));
  return html(
    "thead",
    {},
    hasStates && html("tr", { class: "groups" }, html("td"), groups),
    html("tr", {}, html("th", { scope: "col", class: "corner" }, hasStates && "state"), names),
  );
}

function tableRow(row, columns) {
  const firstGoto = columns.find((symbol) => !isTerminal(symbol));
  const entries = columns.map((symbol) => {
    const text = cells[row].get(symbol)?.text ?? "";
    const kinds = [cellKind(text), symbol === firstGoto && "divide"].filter(Boolean);
    return html("td", { class: kinds.length > 0 && kinds.join(" ") }, cellText(text));
  });
  return html("tr", {}, html("th", { scope: "row" }, rowName(row)), entries);
}

const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const clamp = (value, count) => Math.max(0, Math.min(count - 1, value));

function tablePanel() {
  const title = hasRelations ? "Precedence relations" : "Parsing table";
  let first;
  let columns = [];
  let body;

  const onclick = ({ target }) => {
    const cell = target.closest("tbody td, tbody th");
    if (cell) select(first + cell.parentNode.sectionRowIndex, columns[cell.cellIndex - 1]);
  };
  const onkeydown = (event) => {
    if (event.key === "Escape") grid.blur();
    if (!MOVES[event.key] || event.altKey || event.metaKey) return;
    event.preventDefault();
    const [down, right] = MOVES[event.key];
    const column = clamp(columns.indexOf(selection.column) + right, columns.length);
    select(clamp(selection.row + down, data.rows.length), columns[column]);
  };
  // Only Tab brings the focus here, so after a click the arrow keys still step the parse.
  const onmousedown = (event) => event.preventDefault();
  const listeners = { onclick, onkeydown, onmousedown };
  const grid = html("table", { role: "grid", tabindex: 0, "aria-label": title, ...listeners });
  const box = html("div", { class: "scroll" }, grid);
  const range = html("span");
  const turn = (pages) => () => select(clamp(first + pages * pageRows, data.rows.length));

  function showPage(start, chosen) {
    const count = Math.min(pageRows, data.rows.length - start);
    const rows = Array.from({ length: count }, (_, i) => start + i);
    const isUsed = (symbol) => symbol === chosen || rows.some((row) => cells[row].has(symbol));
    first = start;
    columns = isPaged ? data.columns.filter(isUsed) : data.columns;
    const lines = rows.map((row) => tableRow(row, columns));
    body = html("tbody", {}, lines);
    fill(grid, tableHead(columns), body);
    range.textContent = `rows ${start}–${start + count - 1} of ${data.rows.length}`;
  }

  const markLine = marker("crossed");
  const markCell = marker("chosen");
  follow(({ row, column }) => {
    const start = row - (row % pageRows);
    const isMissing = column !== undefined && !columns.includes(column);
    if (start !== first || isMissing) showPage(start, column);
    const line = body.rows[row - first];
    const place = columns.indexOf(column) + 1;
    markLine(line, place > 0 && grid.tHead.lastChild.cells[place]);
    markCell(line.cells[place]);
    line.cells[place].id = `cell-${row}-${column}`;
    grid.setAttribute("aria-activedescendant", line.cells[place].id);
    reveal(box, line.cells[place]);
  });

  // Paper does not scroll, so a wide table shrinks to fit.
  addEventListener("beforeprint", () => {
    const width = grid.offsetWidth / Number.parseFloat(getComputedStyle(grid).fontSize);
    grid.style.setProperty("--print-zoom", Math.min(1, PAPER_WIDTH / width));
  });

  const pager = [button({}, turn(-1), "Earlier"), button({}, turn(1), "Later"), range];
  return panel("table", title, isPaged && html("div", { class: "tools" }, pager), box);
}

// The chosen cell's reasons, and the items of its state.

function stateButton(state) {
  return button({ class: "state-link" }, () => select(state), `I${state}`);
}

const LONGEST_LOOKAHEAD = 40;

/** A long list is cut unless the item is complete, where it decides the reduction. */
function lookaheadView([production, dot, lookahead]) {
  const text = data.texts[lookahead];
  const isCut = text.length > LONGEST_LOOKAHEAD && dot < data.productions[production].rhs.length;
  const shown = isCut ? `${text.slice(0, text.indexOf(" ") + 1)}…` : text;
  return html("span", { class: "lookahead", title: isCut && text }, `, ${shown}`);
}

function itemList(state, lights = () => false) {
  const { items, kernel } = data.rows[state];
  const lines = items.map((item, i) => {
    const [production, dot, lookahead] = item;
    return html(
      "li",
      { class: `${i < kernel ? "kernel" : "closure"}${lights(item) ? " lit" : ""}` },
      productionView(production, dot),
      lookahead !== undefined && lookaheadView(item),
    );
  });
  return html("ul", { class: "lines items" }, lines);
}

function whyEmpty(row, column) {
  const name = data.symbols[column];
  if (isPredictive) return `No production of ${rowName(row)} fits before ${name}.`;
  if (hasRelations) return `No rule lets ${name} be the next terminal after ${data.symbols[row]}.`;
  if (!isTerminal(column)) return `No item of state ${row} has ${name} after its dot.`;
  const verdict = data.outcome?.kind === "lost" ? "the parser stops" : "a syntax error";
  return `No item of state ${row} shifts ${name} or is reduced before it: ${verdict}.`;
}

/** An indented sentence is a step in the reason above it, and begins with a production. */
function sentenceView(sentence, row) {
  if (sentence.startsWith(" ")) {
    return html("p", { class: "reason because" }, sentence.trim().replace(" -> ", " → "));
  }
  const quoted = data.rows[row].items?.find((item) => sentence.includes(`[${typedItem(item)}]`));
  if (!quoted) return html("p", { class: "reason" }, sentence);
  const [before, ...after] = sentence.split(`[${typedItem(quoted)}]`);
  const parts = after.map((rest) => [html("code", {}, itemText(quoted)), rest]);
  return html("p", { class: "reason" }, before, parts);
}

function reasonView(row, column) {
  if (column === undefined) return html("p", { class: "hint" }, "Choose a cell to see its reason.");
  const cell = cells[row].get(column);
  const spelled = (text) => data.texts[text].replaceAll("\t", `I${row}`);
  const reasons = cell?.reasons.map(spelled) ?? [whyEmpty(row, column)];
  const text = cellText(cell?.text)?.replaceAll("\n", " / ") || "empty";
  const content = html("b", { class: cell?.text && cellKind(cell.text) }, text);
  return [
    html("h3", {}, cellName(row, column), hasRelations ? ": " : " = ", content),
    reasons.map((reason) => sentenceView(reason, row)),
    cell?.target !== undefined && html("p", { class: "hint" }, "Go to ", stateButton(cell.target)),
  ];
}

function inspectorPanel() {
  const title = html("span", {}, "Reason");
  const items = html("div", { id: "items", class: "scroll" });
  const reason = html("div", { id: "reason", "aria-live": "polite" });
  follow(({ row, column }) => {
    if (hasStates) {
      title.textContent = `State ${row}`;
      fill(items, itemList(row, isLit));
      const lit = items.querySelector(".lit");
      items.scrollTop = lit ? lit.offsetTop - items.clientHeight / 2 : 0;
    }
    fill(reason, reasonView(row, column));
  });
  return panel("inspector", title, hasStates && items, reason);
}

// One state, drawn between the states that lead to it and those that it leads to.

const LINE = 20;
const NEIGHBOUR_ITEMS = 3;
const NEIGHBOUR_LETTERS = 32;

const transitions = cells.flatMap((row, from) =>
  [...row]
    .filter(([, cell]) => cell.target !== undefined)
    .map(([symbol, cell]) => ({ from, to: cell.target, label: data.symbols[symbol] })),
);

/** A neighbour's item, cut down to what stands around its dot. */
function briefly(item) {
  const words = itemWords(item);
  const dot = item[1] + 2;
  let first = Math.max(2, dot - NEIGHBOUR_LETTERS);
  let last = Math.min(words.length - 1, dot + NEIGHBOUR_LETTERS);
  const text = () => {
    const kept = [
      first > 2 && "…",
      ...words.slice(first, last + 1),
      last < words.length - 1 && "…",
    ];
    return [...words.slice(0, 2), ...kept.filter(Boolean)].join(" ");
  };
  while (text().length > NEIGHBOUR_LETTERS && (first < dot - 1 || last > dot + 1)) {
    if (dot - first > last - dot) first++;
    else last--;
  }
  return text();
}

/** The middle state shows all its items, and a neighbour the first of its kernel. */
function stateBox(state, isMiddle) {
  const { items, kernel } = data.rows[state];
  const shown = isMiddle ? items : items.slice(0, Math.min(kernel, NEIGHBOUR_ITEMS));
  const lines = [`I${state}`, ...shown.map(isMiddle ? itemText : briefly)];
  if (shown.length < items.length) lines[0] += `, ${shown.length} of ${items.length} items`;
  const width = lines.reduce((most, line) => Math.max(most, textWidth(line)), 0) + 20;
  const height = lines.length * LINE + 10;
  const draw = (x, y) =>
    svg(
      "g",
      { class: isMiddle ? "state chosen" : "state", onclick: () => select(state) },
      svg("rect", { x, y, width, height, rx: 6 }),
      lines.map((line, i) => {
        const kind = i === 0 ? "name" : isMiddle && isLit(shown[i - 1]) && "lit";
        return svg("text", { x: x + 10, y: y + (i + 1) * LINE, class: kind }, line);
      }),
    );
  return { width, height, draw };
}

/** Stacks the states at one end of some transitions. */
function stackOf(edges, end) {
  const column = { width: 0, height: 2, labelWidth: 0 };
  column.members = edges.map((edge) => {
    const member = { label: edge.label, box: stateBox(edge[end], false), y: column.height };
    column.width = Math.max(column.width, member.box.width);
    column.labelWidth = Math.max(column.labelWidth, textWidth(edge.label) + 64);
    column.height += member.box.height + 10;
    return member;
  });
  return column;
}

function arrow(path, tipX, tipY) {
  return [
    svg("path", { class: "rail", d: path }),
    svg("path", { class: "tip", d: `M${tipX} ${tipY}l-9 -4v8z` }),
  ];
}

function drawNeighbourhood(state) {
  const entering = transitions.filter(({ to }) => to === state);
  const leaving = transitions.filter(({ from }) => from === state);
  const [sources, targets] = [stackOf(entering, "from"), stackOf(leaving, "to")];
  const middle = stateBox(state, true);
  const left = 2 + sources.width + sources.labelWidth;
  const right = left + middle.width;
  const far = right + targets.labelWidth;
  const level = 30;
  const label = (x, y, text) => svg("text", { x, y: y + level - 8, class: "label" }, text);
  return drawing(
    far + targets.width + 2,
    Math.max(sources.height, targets.height, middle.height + 4),
    { role: "img", "aria-label": `State ${state} and its neighbours` },
    sources.members.map(({ box, y, label: text }) => [
      arrow(`M${2 + box.width} ${y + level - 2}H${left - 24}V${level}H${left}`, left, level),
      label(sources.width + 14, y, text),
      box.draw(2, y),
    ]),
    targets.members.map(({ box, y, label: text }) => [
      arrow(`M${right} ${level}h20V${y + level - 2}H${far}`, far, y + level - 2),
      label(right + 32, y, text),
      box.draw(far, y),
    ]),
    middle.draw(left, 2),
  );
}

// The automaton: Graphviz's drawing or one state's neighbourhood, and a search of the item sets.

const MOST_MATCHES = 24;
const LEGIBLE_SCALE = 0.7;

/** Shows Graphviz's drawing in the box, and returns its tools. */
function showGraph(box, graph) {
  const states = [];
  graph.classList.add("graphviz");
  for (const node of graph.querySelectorAll(".node")) {
    const state = Number(node.querySelector("title").textContent);
    node.setAttribute("class", "state");
    const [name, ...lines] = node.querySelectorAll("text");
    name.classList.add("name");
    data.rows[state].items.forEach((item, i) => {
      lines[i].textContent = lines[i].textContent.replace(typedItem(item), () => itemText(item));
    });
    node.addEventListener("click", () => select(state));
    states[state] = node;
  }
  const byTitle = new Map();
  for (const title of graph.querySelectorAll("title")) {
    byTitle.set(title.textContent, title.parentNode);
    title.remove();
  }
  const markState = marker("chosen");
  const light = marker("lit");
  follow(({ row, column }) => {
    const edge = byTitle.get(`${row}->${cells[row].get(column)?.target}`);
    const lines = [...states[row].querySelectorAll("text")].slice(1);
    markState(states[row], edge);
    light(data.rows[row].items.map((item, i) => isLit(item) && lines[i]));
    reveal(box, states[row]);
  });
  fill(box, graph);
  const { tools, zoom, fitting } = zoomer(box, graph, () => graph.querySelector(".state.chosen"));
  // The box has no size until it is in the page.
  queueMicrotask(() => zoom(Math.max(LEGIBLE_SCALE, fitting())));
  return tools;
}

function showNeighbourhoods(box) {
  follow(({ row }) => {
    fill(box, shrinkable(drawNeighbourhood(row)));
    box.scrollTop = 0;
    reveal(box, box.querySelector(".chosen text"));
  });
}

const plain = (text) => text.replaceAll("->", "→").replaceAll("•", ".").replace(/\s+/g, "");

/** A number names a state. Other text is looked for in the items, and kernel items come first. */
function matchingStates(query) {
  const number = query.match(/^I?(\d+)$/i)?.[1];
  if (Number(number) < data.rows.length) return [Number(number)];
  const wanted = plain(query);
  const verdicts = new Map();
  const matches = (item) => {
    const key = `${item[0]}.${item[1]}`;
    if (!verdicts.has(key)) {
      const text = itemText(item);
      verdicts.set(
        key,
        [text, text.replace("•", "")].some((form) => plain(form).includes(wanted)),
      );
    }
    return verdicts.get(key);
  };
  const [inKernel, inClosure] = [[], []];
  data.rows.forEach(({ items, kernel }, state) => {
    const found = items.findIndex(matches);
    if (found >= 0) (found < kernel ? inKernel : inClosure).push(state);
  });
  return [...inKernel, ...inClosure];
}

/** With no query, the cards are the states of `resting`. */
function searchTools(resting) {
  const cards = html("div", { id: "cards", class: "figures scroll" });
  const count = html("span", { id: "matches", class: "hint", "aria-live": "polite" });
  let found = [];
  const oninput = () => {
    const query = field.value.trim();
    found = query ? matchingStates(query) : [];
    const cut = found.length > MOST_MATCHES ? `; the first ${MOST_MATCHES} are shown` : "";
    count.textContent = query && `${found.length} state${found.length === 1 ? "" : "s"}${cut}`;
    const card = (state) => html("div", { class: "card" }, stateButton(state), itemList(state));
    fill(cards, (query ? found.slice(0, MOST_MATCHES) : resting).map(card));
    cards.classList.toggle("resting", !query);
    if (found.length > 0) select(found[0]);
  };
  const field = searchField("search", "Find a state number or an item", oninput);
  oninput();
  return { field, count, cards };
}

function automatonPanel() {
  const box = html("div", { id: "graph", class: "scroll", tabindex: 0 });
  const parsed = data.graph && new DOMParser().parseFromString(data.graph, "image/svg+xml");
  const graph = parsed && !parsed.querySelector("parsererror") && parsed.documentElement;
  const zoom = graph ? showGraph(box, graph) : showNeighbourhoods(box);
  const { field, count, cards } = searchTools(data.large ? [] : [...data.rows.keys()]);
  const note = data.note && html("p", { id: "note", class: "hint" }, data.note);
  const tools = html("div", { class: "tools" }, field, zoom, count);
  return panel("automaton", "Automaton", note, tools, box, cards);
}

// Each conflict, with its explanation and its trees.

const MOST_CELL_LINKS = 12;
const MOST_TOKEN_FORKS = 50;

// A GLR parser follows every action of a cell, so there a conflict is no fault.
const forks = data.method === "glr";
const conflictsTitle = forks ? "Forks" : "Conflicts";
const hasConflicts = data.conflicts.length + data.tokenForks.length > 0;

function cellLink([row, column]) {
  const show = () => {
    select(row, column);
    document.getElementById("table").scrollIntoView({ block: "nearest" });
  };
  return button({ class: "state-link" }, show, cellName(row, column));
}

function conflictView({ cells, report, trees }) {
  const more = cells.length - MOST_CELL_LINKS;
  const links = [cells.slice(0, MOST_CELL_LINKS).map(cellLink), more > 0 && `and ${more} more`];
  return html(
    "article",
    {},
    html("div", { class: "tools" }, links),
    html(
      "div",
      { class: "figures" },
      html("pre", {}, report),
      trees.length > 0 && html("div", { class: "figures" }, trees.map(treeFigure)),
    ),
  );
}

function conflictsPanel() {
  const shown = data.conflicts.reduce((sum, { cells }) => sum + cells.length, 0);
  const rest = data.conflictCount - shown;
  const note = rest > 0 && html("p", { class: "hint" }, `The table marks ${rest} more.`);
  const listed = [...data.conflicts, ...data.tokenForks.slice(0, MOST_TOKEN_FORKS)];
  return panel("conflicts", conflictsTitle, listed.map(conflictView), note);
}

// Replays the steps that the core made, into the stack before each and the nodes of the tree.

/** A node is there from the step `born`, and has its edges from the step `grown`. */
function treeNode(symbol, born, grown = born) {
  return { label: data.symbols[symbol], terminal: isTerminal(symbol), children: 0, born, grown };
}

function bottomUp(steps) {
  const nodes = [];
  let top = { state: 0 };
  const tops = steps.map(({ pops = 0, push, enters }, step) => {
    const before = top;
    for (let i = 0; i < pops; i++) top = top.below;
    if (push !== undefined) {
      top = { symbol: push, state: enters, below: top };
      nodes.push({ ...treeNode(push, step + 1), children: pops });
    }
    return before;
  });
  return { tops, nodes };
}

function topDown(steps) {
  const entry = (symbol, born, below) => ({
    symbol,
    below,
    node: treeNode(symbol, born, Infinity),
  });
  let top = entry(data.start, 0, {});
  const pending = [top];
  const tops = steps.map(({ kind, production }, step) => {
    const before = top;
    if (kind === "match" || kind === "expand") top = top.below;
    if (kind === "expand") {
      const { rhs } = data.productions[production];
      Object.assign(before.node, { children: rhs.length, grown: step + 1 });
      before.parts = [];
      for (const symbol of rhs.toReversed()) {
        top = entry(symbol, step + 1, top);
        before.parts.unshift(top);
      }
    }
    return before;
  });
  const reversed = [];
  while (pending.length > 0) {
    const { node, parts = [] } = pending.pop();
    reversed.push(node);
    pending.push(...parts);
  }
  return { tops, nodes: reversed.reverse() };
}

/** The other moves in the cell that a step reads. At an error, none of them was taken. */
function movesNotTaken({ kind, row, column, production }) {
  const moves = movesOf(row, column);
  const isTaken = (move) =>
    kind !== "error" && productionOf(move) === (kind === "accept" ? 0 : production);
  return moves.length > 1 ? moves.filter((move) => !isTaken(move)) : [];
}

/**
 * Each moment is a step with the top of the stack before it, the number of tokens read, and the
 * moves not taken. The nodes are in postorder.
 */
function replay(steps) {
  const { tops, nodes } = (isPredictive ? topDown : bottomUp)(steps);
  let read = 0;
  const moments = steps.map((step, i) => {
    const moment = { ...step, top: tops[i], read, others: movesNotTaken(step) };
    if (step.kind === "shift" || step.kind === "match") read++;
    return moment;
  });
  return { moments, nodes };
}

// The input as it was typed, with the next token marked, and what the steps do not tell of it.

/** `goToToken` takes the number of a token that was clicked. `show` marks one. */
function sourcePanel(goToToken) {
  const { pieces, trace } = data;
  const tokens = [];
  const token = (text) => {
    const number = tokens.length;
    const onclick = () => goToToken(number);
    tokens.push(html("span", { class: "token", title: trace.input[number], onclick }, text));
    return tokens[number];
  };
  const content = pieces.slice(0, -1).map((piece, i) => (i % 2 === 0 ? piece : token(piece)));
  // The rest is blanks before the end of the input, or else holds what no token matches.
  const isStray = trace.input.length > tokens.length + 1;
  content.push(isStray ? token(pieces.at(-1)) : [pieces.at(-1), token("")]);
  const box = html("pre", { class: "scroll", tabindex: 0 }, content);
  const light = marker("lit");
  const show = (number) => {
    light(tokens[number]);
    reveal(box, tokens[number]);
  };
  return { element: panel("source", "Input", box), show };
}

const OUTCOME_TITLES = {
  ambiguous: "The input is ambiguous",
  lost: "A conflict loses this input",
  error: "The parser rejects this input",
};

function outcomePanel(go) {
  const { kind, message, step, trees } = data.outcome;
  return panel(
    "outcome",
    OUTCOME_TITLES[kind],
    html("pre", {}, message),
    step !== undefined && button({}, () => go(step), `Go to step ${step + 1}`),
    trees && html("div", { class: "figures" }, trees.map(treeFigure)),
  );
}

// Steps through a parse: the controls, the stack, the growing tree and the list of all steps.

const endMarker = data.symbols[data.terminalCount - 1];

/** How many entries of the stack, or of the input, are written out. */
const MOST_ENTRIES = 60;
const MOST_LISTED_STEPS = 300;

function stackEntries(top) {
  const entries = [];
  for (let entry = top; entry && entries.length < MOST_ENTRIES; entry = entry.below) {
    entries.push(entry);
  }
  return entries.reverse();
}

function stackView({ top, kind, pops = kind === "expand" ? 1 : 0 }) {
  const entries = stackEntries(top);
  const chips = entries.map(({ symbol, state }, i) =>
    html(
      "li",
      { class: i >= entries.length - pops && "handle" },
      symbol === undefined ? html("span", { class: "bottom" }, endMarker) : symbolView(symbol),
      hasStates && html("sub", {}, state),
    ),
  );
  return [entries[0].below && html("li", {}, "…"), chips];
}

function remaining({ read }) {
  const { input } = data.trace;
  const names = input.slice(read, read + MOST_ENTRIES);
  return read + MOST_ENTRIES < input.length ? [...names, "…"] : names;
}

/** The last step tells only of the way that the steps took, and the outcome may know better. */
const ENDINGS = {
  ambiguous: "ambiguous: this is one of several readings",
  lost: "stuck: the input is valid, but a conflict was settled against it",
  error: "error: the parser rejects this input",
};

function actionView({ kind, production, push, enters, message, top }) {
  if ((kind === "accept" || kind === "error") && data.outcome.message) {
    return html("a", { class: "error", href: "#outcome" }, ENDINGS[data.outcome.kind]);
  }
  const verb = html("b", { class: kind }, kind);
  const next = enters !== undefined && `, go to ${enters}`;
  if (kind === "shift" || kind === "match")
    return [verb, " ", symbolView(push ?? top.symbol), next];
  if (production !== undefined) return [verb, " by ", productionView(production), next];
  return [verb, message && `: ${message}`];
}

const choiceName = forks ? "fork" : "conflict";

function moveView(move) {
  const production = productionOf(move);
  if (production === undefined) return `shift, go to ${move.slice(1)}`;
  if (production === 0) return "accept";
  return [isPredictive ? "expand by " : "reduce by ", productionView(production)];
}

function othersView({ others }) {
  if (others.length === 0 || hasRelations) return false;
  const moves = others.map((move, i) => [i > 0 && "; ", moveView(move)]);
  return html("span", { class: "others" }, html("b", {}, choiceName), " · not taken: ", moves);
}

function treePanel(nodes) {
  const { element, groups } = drawForest(nodes, "The parse tree so far");
  const box = html("div", { class: "scroll", tabindex: 0 }, shrinkable(element));
  // A small tree grows with the panel, but never past its height.
  const { width, height } = element.viewBox.baseVal;
  const most = `min(${width / 11}rem, (var(--room) - 1rem) * ${width / height})`;
  element.style.setProperty("--most", most);
  const markNewest = marker("newest");
  let focus;
  const grow = (step) => {
    nodes.forEach(({ born, grown }, i) => {
      groups[i].classList.toggle("future", born > step);
      groups[i].classList.toggle("unexpanded", grown > step);
    });
    const newest = groups.filter((_, i) => nodes[i].born === step);
    markNewest(newest);
    focus = (newest[0] ?? (step === 0 ? groups[0] : undefined))?.querySelector("rect") ?? focus;
    reveal(box, focus);
  };
  const tools = html("div", { class: "tools" }, zoomer(box, element, () => focus).tools);
  return { element: panel("tree", "Parse tree", tools, box), grow };
}

function listPanel(moments, go) {
  const skipped = isPredictive ? 1 : 0; // it has neither states nor relations
  const rows = moments.slice(0, MOST_LISTED_STEPS).map((moment, i) => {
    const entries = stackEntries(moment.top);
    const cut = entries[0].below ? "… " : "";
    const symbols = entries.map(({ symbol }) => data.symbols[symbol] ?? endMarker);
    const columns = [
      hasStates ? cut + entries.map(({ state }) => state).join(" ") : (moment.relation ?? ""),
      cut + symbols.join(" "),
      remaining(moment).join(" "),
      [actionView(moment), othersView(moment)],
    ];
    const entriesOfRow = columns.slice(skipped).map((content) => html("td", {}, content));
    return html("tr", { onclick: () => go(i) }, html("th", { scope: "row" }, i + 1), entriesOfRow);
  });
  const titles = [hasStates ? "states" : "relation", "symbols", "input", "action"];
  const headings = ["step", ...titles.slice(skipped)];
  const box = html("div", { class: "scroll", tabindex: 0 }, plainTable(headings, rows));
  const note = `These are the first ${rows.length} of ${moments.length} steps.`;
  const element = panel("steps", "All steps", box, rows.length < moments.length && note);
  return { element, rows };
}

function listenToKeys(move) {
  document.addEventListener("keydown", (event) => {
    const distance = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[event.key];
    const isTaken = event.defaultPrevented || event.target.matches("input");
    if (!distance || isTaken || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    move(distance);
  });
}

/** A button that goes round the steps that had a choice, if there are any. */
function choiceButton(moments, current, go) {
  const choices = [...moments.keys()].filter((step) => moments[step].others.length > 0);
  const next = () => go(choices.find((step) => step > current()) ?? choices[0]);
  const label = `Next ${choiceName} (${choices.length})`;
  return choices.length > 0 && button({ id: "choice" }, next, label);
}

/** The bar of controls and the panels that follow it; `go(0)` shows the first step. */
function stepper() {
  const { moments, nodes } = replay(data.trace.steps);
  const last = moments.length - 1;
  let current = 0;
  const move = (distance) => go(Math.max(0, Math.min(last, current + distance)));
  const control = (label, sign, distance) =>
    button({ "aria-label": label, title: label }, () => move(distance), sign);
  const back = [control("First step", "⇤", -Infinity), control("Previous step", "←", -1)];
  const forth = [control("Next step", "→", 1), control("Last step", "⇥", Infinity)];
  const oninput = () => go(slider.valueAsNumber - 1);
  const slider = html("input", { type: "range", min: 1, max: last + 1, oninput });
  slider.setAttribute("aria-label", "Step");
  const counter = html("span", { id: "counter" });
  const stack = html("ol", { id: "stack", class: "chips" });
  const input = html("ol", { id: "input", class: "chips" });
  const action = html("p", { id: "action", "aria-live": "polite" });
  const goToToken = (token) => {
    const step = moments.findIndex(({ read }) => read === token);
    go(step < 0 ? last : step);
  };
  const source = data.pieces && sourcePanel(goToToken);
  const tree = treePanel(nodes);
  const list = listPanel(moments, go);
  const markRow = marker("lit");

  function go(step) {
    const moment = moments[step];
    current = step;
    slider.value = step + 1;
    counter.textContent = `Step ${step + 1} of ${last + 1}`;
    for (const end of back) end.setAttribute("aria-disabled", step === 0);
    for (const end of forth) end.setAttribute("aria-disabled", step === last);
    fill(stack, stackView(moment));
    stack.scrollLeft = stack.scrollWidth;
    const tokens = remaining(moment).map((name) => html("li", { class: "terminal" }, name));
    fill(input, tokens);
    fill(action, actionView(moment), othersView(moment));
    source?.show(moment.read);
    tree.grow(step);
    markRow(list.rows[step]);
    select(moment.row, moment.column, moment.production && [moment.production]);
  }

  listenToKeys(move);
  const field = (name, content) => html("div", { class: "field" }, html("h2", {}, name), content);
  const bar = html(
    "section",
    { id: "stepper", "aria-label": "Step through the parse" },
    html("div", { class: "controls" }, html("div", {}, back, forth), counter, slider),
    field("Stack", stack),
    field("Remaining input", input),
    field(["Next action", choiceButton(moments, () => current, go)], action),
  );
  const outcome = data.outcome.message && outcomePanel(go);
  return { bar, outcome, source: source?.element, tree: tree.element, list: list.element, go };
}

// Puts the page together.

function switchTheme() {
  const { dataset } = document.documentElement;
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  dataset.theme = (dataset.theme ?? preferred) === "dark" ? "light" : "dark";
}

function pageHeader() {
  const links = [
    ["table", "Table"],
    hasConflicts && ["conflicts", conflictsTitle],
    hasStates && ["automaton", "Automaton"],
    ["sets", "Sets"],
    ["diagrams", "Diagrams"],
    data.trace && ["steps", "Steps"],
  ].map((link) => link && html("a", { href: `#${link[0]}` }, link[1]));
  const isRefused = data.conflictCount > 0 && !forks;
  return html(
    "header",
    {},
    html("h1", {}, data.title),
    html("p", { id: "verdict", class: isRefused ? "error" : "accept" }, data.verdict),
    html("nav", {}, links, button({ "aria-label": "Switch light and dark" }, switchTheme, "◐")),
  );
}

/** A link must land on its target, below the stepper, whatever the stepper's height. */
function aimLinks(bar) {
  const clear = () => {
    document.documentElement.style.scrollPaddingTop = `${bar.offsetHeight + 8}px`;
  };
  if (bar) new ResizeObserver(clear).observe(bar);
  // Until it is laid out, the height of what lies before the target is only a guess.
  document.addEventListener("click", ({ target }) => {
    if (target.closest("a")) document.querySelector("main").classList.remove("large");
  });
}

const parse = data.trace && stepper();
// The stepper itself has room for a short input, so then the table comes first.
const isLongInput = data.pieces?.length > 30 || data.pieces?.join("").trim().includes("\n");
const band = (...panels) => html("div", { class: "band" }, panels);
document.body.append(
  pageHeader(),
  html(
    "main",
    { class: data.large && "large" },
    parse?.bar,
    parse?.outcome,
    isLongInput && parse.source,
    html("div", { id: "bench" }, productionsPanel(), tablePanel(), inspectorPanel(), parse?.tree),
    !isLongInput && parse?.source,
    hasConflicts && conflictsPanel(),
    hasStates && automatonPanel(),
    band(setsPanel(), hasRelations && functionsPanel()),
    railroadPanel(),
    parse?.list,
  ),
);
aimLinks(parse?.bar);
if (parse) parse.go(0);
else select(data.conflicts[0]?.cells[0][0] ?? 0, data.conflicts[0]?.cells[0][1]);
]====]

return assets
