// Puts the page together.
import { automatonPanel } from "./automaton.js";
import { conflictsPanel, conflictsTitle, forks, hasConflicts } from "./conflicts.js";
import { data, hasRelations, hasStates, select } from "./data.js";
import { button, html } from "./dom.js";
import { functionsPanel, productionsPanel, setsPanel } from "./grammar.js";
import { inspectorPanel } from "./inspector.js";
import { railroadPanel } from "./railroad.js";
import { stepper } from "./stepper.js";
import { tablePanel } from "./table.js";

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
