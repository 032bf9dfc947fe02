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
export function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat(Infinity)) {
    if (child !== undefined && child !== false) element.append(child);
  }
  return element;
}

export function html(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS(SVG, tag), attributes, children);
}

export function drawing(width, height, attributes, ...children) {
  return svg("svg", { width, height, viewBox: `0 0 ${width} ${height}`, ...attributes }, children);
}

/** Lets the style sheet shrink a drawing to its box, for as long as its labels stay readable. */
export function shrinkable(element) {
  element.classList.add("shrinkable");
  element.style.setProperty("--least", `${element.viewBox.baseVal.width * 0.7}px`);
  return element;
}

export function button(attributes, onclick, ...children) {
  return html("button", { type: "button", onclick, ...attributes }, children);
}

export function searchField(id, placeholder, oninput) {
  return html("input", { id, type: "search", placeholder, "aria-label": placeholder, oninput });
}

export function panel(id, title, ...children) {
  return html("section", { id, class: "panel" }, html("h2", {}, title), children);
}

export function plainTable(headings, rows) {
  const head = headings.map((heading) => html("th", { scope: "col" }, heading));
  const body = html("tbody", {}, rows);
  return html("table", { class: "plain" }, html("thead", {}, html("tr", {}, head)), body);
}

/** Returns a function that gives a class to some elements, and takes it from the last ones. */
export function marker(name) {
  let marked = [];
  return (...elements) => {
    for (const element of marked) element.classList.remove(name);
    marked = elements.flat().filter(Boolean);
    for (const element of marked) element.classList.add(name);
  };
}

/** Scrolls a box, and never the page, until the element shows. */
export function reveal(box, element) {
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
export function textWidth(text) {
  return Math.ceil(ruler.measureText(text).width);
}
