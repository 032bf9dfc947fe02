// The ACTION and GOTO table, or the table of precedence relations.
import {
  cells,
  cellText,
  data,
  follow,
  hasRelations,
  hasStates,
  isTerminal,
  rowName,
  select,
  selection,
  symbolView,
} from "./data.js";
import { button, fill, html, marker, panel, reveal } from "./dom.js";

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

export function cellKind(text) {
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

export function tablePanel() {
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
