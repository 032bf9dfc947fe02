// What report/data.lua wrote into the page, and the one selection that every view follows.
import { html } from "./dom.js";

export const data = JSON.parse(document.getElementById("data").textContent);
data.rows = JSON.parse(document.getElementById("rows").textContent);
export const { hasStates } = data;
export const isPredictive = data.method === "ll1";
export const hasRelations = data.method === "operator";

/** By row, a map from a column's symbol to its cell. A row is a state, or else a symbol. */
export const cells = data.rows.map(
  (row) =>
    new Map(
      row.cells.map(([symbol, text, reasons, target]) => [symbol, { text, reasons, target }]),
    ),
);

/** `column` is undefined when a whole row is chosen; `productions` are those to light up. */
export const selection = { row: 0, column: undefined, productions: [] };
const followers = [];

export function follow(follower) {
  followers.push(follower);
}

export function select(row, column, productions) {
  Object.assign(selection, { row, column });
  selection.productions = productions ?? productionsOf(row, column);
  for (const follower of followers) follower(selection);
}

/** The moves in a cell, such as s3 and r1. In an LL(1) table each is a production's number. */
export function movesOf(row, column) {
  return cells[row].get(column)?.text.split("/") ?? [];
}

/** The production that a move reduces or expands by. Accepting is production 0. */
export function productionOf(move) {
  if (isPredictive || /^(r|acc$)/.test(move)) return Number(move.match(/\d+/) ?? 0);
}

function productionsOf(row, column) {
  return movesOf(row, column)
    .map(productionOf)
    .filter((production) => production !== undefined);
}

/** Whether an item of the chosen state is a reason for the chosen cell. */
export function isLit([production, dot]) {
  const { lhs, rhs } = data.productions[production];
  if (selection.column === undefined) return false;
  if (dot < rhs.length) return rhs[dot] === selection.column;
  const isGoal = lhs === data.productions[0].lhs;
  return productionsOf(selection.row, selection.column).includes(isGoal ? 0 : production);
}

export function isTerminal(symbol) {
  return symbol < data.terminalCount;
}

export function rowName(row) {
  if (hasStates) return String(row);
  return data.symbols[isPredictive ? data.terminalCount + 1 + row : row];
}

export function cellName(row, column) {
  if (hasRelations) return `${rowName(row)} against ${data.symbols[column]}`;
  const part = isTerminal(column) ? "ACTION" : "GOTO";
  return `${isPredictive ? "M" : part}[${rowName(row)}, ${data.symbols[column]}]`;
}

/** What a cell shows. In an LL(1) table that is each production on a line of its own. */
export function cellText(text) {
  if (!isPredictive || !text) return text;
  const spell = (number) => itemWords([Number(number)]).join(" ");
  return text.split("/").map(spell).join("\n");
}

export function symbolView(symbol) {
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

export function productionView(production, dot) {
  return words(production, dot, symbolView).map((word, i) => [i > 0 && " ", word]);
}

/** An item as the command and Graphviz's labels spell it. */
export function typedItem([production, dot]) {
  const { lhs, rhs } = data.productions[production];
  const names = rhs.map((symbol) => data.symbols[symbol]);
  return [data.symbols[lhs], "->", ...names.toSpliced(dot, 0, ".")].join(" ");
}

export function itemWords([production, dot]) {
  return words(production, dot, (symbol) => data.symbols[symbol]);
}

export function itemText(item) {
  return itemWords(item).join(" ");
}
