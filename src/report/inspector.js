// The chosen cell's reasons, and the items of its state.
import {
  cellName,
  cells,
  cellText,
  data,
  follow,
  hasRelations,
  hasStates,
  isLit,
  isPredictive,
  isTerminal,
  itemText,
  productionView,
  rowName,
  select,
  typedItem,
} from "./data.js";
import { button, fill, html, panel } from "./dom.js";
import { cellKind } from "./table.js";

export function stateButton(state) {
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

export function itemList(state, lights = () => false) {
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

export function inspectorPanel() {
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
