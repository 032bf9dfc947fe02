// Each conflict, with its explanation and its trees.
import { cellName, data, select } from "./data.js";
import { button, html, panel } from "./dom.js";
import { treeFigure } from "./tree.js";

const MOST_CELL_LINKS = 12;
const MOST_TOKEN_FORKS = 50;

// A GLR parser follows every action of a cell, so there a conflict is no fault.
export const forks = data.method === "glr";
export const conflictsTitle = forks ? "Forks" : "Conflicts";
export const hasConflicts = data.conflicts.length + data.tokenForks.length > 0;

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

export function conflictsPanel() {
  const shown = data.conflicts.reduce((sum, { cells }) => sum + cells.length, 0);
  const rest = data.conflictCount - shown;
  const note = rest > 0 && html("p", { class: "hint" }, `The table marks ${rest} more.`);
  const listed = [...data.conflicts, ...data.tokenForks.slice(0, MOST_TOKEN_FORKS)];
  return panel("conflicts", conflictsTitle, listed.map(conflictView), note);
}
