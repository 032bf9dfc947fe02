// The automaton: Graphviz's drawing or one state's neighbourhood, and a search of the item sets.
import { cells, data, follow, isLit, itemText, select, typedItem } from "./data.js";
import { fill, html, marker, panel, reveal, searchField, shrinkable } from "./dom.js";
import { itemList, stateButton } from "./inspector.js";
import { drawNeighbourhood } from "./neighbourhood.js";
import { zoomer } from "./zoom.js";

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

export function automatonPanel() {
  const box = html("div", { id: "graph", class: "scroll", tabindex: 0 });
  const parsed = data.graph && new DOMParser().parseFromString(data.graph, "image/svg+xml");
  const graph = parsed && !parsed.querySelector("parsererror") && parsed.documentElement;
  const zoom = graph ? showGraph(box, graph) : showNeighbourhoods(box);
  const { field, count, cards } = searchTools(data.large ? [] : [...data.rows.keys()]);
  const note = data.note && html("p", { id: "note", class: "hint" }, data.note);
  const tools = html("div", { class: "tools" }, field, zoom, count);
  return panel("automaton", "Automaton", note, tools, box, cards);
}
