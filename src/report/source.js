// The input as it was typed, with the next token marked, and what the steps do not tell of it.
import { data } from "./data.js";
import { button, html, marker, panel, reveal } from "./dom.js";
import { treeFigure } from "./tree.js";

/** `goToToken` takes the number of a token that was clicked. `show` marks one. */
export function sourcePanel(goToToken) {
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

export function outcomePanel(go) {
  const { kind, message, step, trees } = data.outcome;
  return panel(
    "outcome",
    OUTCOME_TITLES[kind],
    html("pre", {}, message),
    step !== undefined && button({}, () => go(step), `Go to step ${step + 1}`),
    trees && html("div", { class: "figures" }, trees.map(treeFigure)),
  );
}
