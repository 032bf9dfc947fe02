// Steps through a parse: the controls, the stack, the growing tree and the list of all steps.
import { forks } from "./conflicts.js";
import {
  data,
  hasRelations,
  hasStates,
  isPredictive,
  productionOf,
  productionView,
  select,
  symbolView,
} from "./data.js";
import { button, fill, html, marker, panel, plainTable, reveal, shrinkable } from "./dom.js";
import { replay } from "./replay.js";
import { outcomePanel, sourcePanel } from "./source.js";
import { drawForest } from "./tree.js";
import { zoomer } from "./zoom.js";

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
export function stepper() {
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
