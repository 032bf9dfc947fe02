// Replays the steps that the core made, into the stack before each and the nodes of the tree.
import { data, isPredictive, isTerminal, movesOf, productionOf } from "./data.js";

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
export function replay(steps) {
  const { tops, nodes } = (isPredictive ? topDown : bottomUp)(steps);
  let read = 0;
  const moments = steps.map((step, i) => {
    const moment = { ...step, top: tops[i], read, others: movesNotTaken(step) };
    if (step.kind === "shift" || step.kind === "match") read++;
    return moment;
  });
  return { moments, nodes };
}
