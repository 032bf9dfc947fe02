// The report on the grammars and inputs of someone who builds a language.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { atEachStep, cell, folder, joined, open, press, texts } from "./support.mjs";

const SUMS = "%use NUMBER\ne -> e '+' e | NUMBER";
const GROWN = "#tree .node:not(.future) > text:not(.empty)";

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test("draws a named part as what it names, with its label", async () => {
  const page = await open(["-g", "s -> left=t op=('+' | '-') all+=t* => sum\nt -> 't'"]);
  assert.deepEqual(await texts(page, "#rule-0 a.nonterminal"), ["left=t", "all+=t"]);
  assert.deepEqual(await texts(page, "#rule-0 .terminal"), ["'+'", "'-'"]);
  assert.deepEqual(await texts(page, "#rule-0 .alone"), ["op=", "=> sum"]);
});

test("draws what touches, the marks, and the directives that name a rule", async () => {
  const rules = "s -> 'a' ~ op %prefer | ('b' %avoid | w)\nop -> '+' | '-'\nw -> 'x' 'y'";
  const page = await open(["-g", `%glr\n%inline op\n%tight w\n${rules}`]);
  assert.deepEqual(await texts(page, "#diagrams figcaption"), ["s", "w %tight", "op %inline"]);
  assert.deepEqual(await texts(page, "#rule-0 .alone"), ["~", "%prefer", "%avoid"]);
  assert.deepEqual(await texts(page, "#rule-0 a"), ["op", "w"]);
});

test("draws ANTLR's left-recursive rule as written", async () => {
  const rule = "e : '-' e | e '*' e | N | l=e '+' e | '(' e ')' ;";
  const page = await open(["-g", `grammar G; ${rule} N : [0-9]+ ;`]);
  assert.deepEqual(await texts(page, "#diagrams figcaption"), ["e"]);
  assert.equal(await joined(page, "#rule-0 text"), "'-' e e '*' e N l=e '+' e '(' e ')'");
  assert.equal(await page.locator("#rule-0 a").count(), 6);
});

test("shows both trees of an ambiguous input, and no green accept", async () => {
  for (const directive of ["%glr", "%glr first", ""]) {
    const page = await open(["-g", `${directive}\n${SUMS}`, "1 + 2 + 3"]);
    assert.equal(await joined(page, "#outcome h2"), "The input is ambiguous");
    const readings = await texts(page, "#outcome svg");
    assert.equal(new Set(readings).size, 2);
    for (const reading of readings) assert.match(reading, /NUMBER "1".*NUMBER "3"/);
    await press(page, "End");
    assert.match(await joined(page, "#action .error"), /^ambiguous/);
  }
  const clear = await open(["-g", `%glr\n${SUMS}`, "1 + 2"]);
  await press(clear, "End");
  assert.equal(await joined(clear, "#action .accept, #outcome"), "accept");
});

test("marks each fork, with the moves not taken, and jumps to the next", async () => {
  const grammar = "%glr\ns -> (a 'x' 'y' | b 'x' 'z')+\na -> 'n'\nb -> 'n'";
  const page = await open(["-g", grammar, "n x z n x y"]);
  assert.equal(await page.locator("#action .others").count(), 0);
  const seen = [];
  for (let i = 0; i < 3; i++) {
    await page.getByRole("button", { name: "Next fork (2)" }).click();
    seen.push(await joined(page, "#action .others"));
  }
  const [a, b] = ["a", "b"].map((name) => `fork · not taken: reduce by ${name} → 'n'`);
  assert.deepEqual(seen, [a, b, a]);
  assert.equal(await page.locator("#steps .others").count(), 2);
});

test("shows the tokens that %dynamic chose, and where it forks between them", async () => {
  const text = "# Tea\n- cups: 2\n- stir well\n";
  const page = await open(["examples/tutorial/recipe.slr", text]);
  assert.match(await joined(page, "#verdict"), /3 forks between tokens$/);
  assert.match(await joined(page, "#conflicts"), /TEXT can begin where '#' does/);
  const tokens = (await texts(page, "#source .token")).filter(Boolean);
  assert.deepEqual(tokens, ["#", "Tea", "-", "cups", ":", "2", "- stir well"]);
  await press(page, "End");
  assert.equal(await joined(page, "#action"), "accept");

  const draft = await open(["examples/tutorial/draft.slr", "# Tea\n"]);
  assert.deepEqual(await texts(draft, "#outcome .terminal"), ["'#'", 'TEXT "Tea"', 'TEXT "# Tea"']);
  assert.match(await joined(draft, "#outcome pre"), /to pick the first, add %/);
});

test("steps over ~ where two tokens touch, and only there", async () => {
  const page = await open(["-g", "s -> ('f' ~ '(' ')' | 'f' | '(' ')')+", "f() f ()"]);
  assert.equal(await joined(page, "#input li"), "'f' ~ '(' ')' 'f' '(' ')' $");
  await press(page, "End");
  assert.equal(await joined(page, "#action"), "accept");
});

test("reads a standard's grammar", async () => {
  const grammar = saved("list.abnf", 'list = item *("," item)\nitem = 2*3DIGIT / "-" list\n');
  const page = await open([grammar, "12,-345"]);
  assert.deepEqual(await texts(page, "#diagrams figcaption"), ["list", "item"]);
  assert.equal(await joined(page, "#rule-1 text"), "[0-9] {2,3} '-' list");
  await press(page, "End");
  assert.equal(await joined(page, "#action"), "accept");
});

test("says where a settled conflict lost a valid sentence", async () => {
  const grammar = ["-g", "S -> A a | b a c\nA -> b"];
  const page = await open([...grammar, "b a"]);
  assert.match(await joined(page, "#outcome pre"), /is a sentence.*Step 2 .* on a.* production 3/);
  await press(page, "End");
  assert.match(await joined(page, "#action"), /the input is valid/);
  assert.doesNotMatch(await joined(page, "#reason"), /syntax error/);
  await page.getByRole("button", { name: "Go to step 2" }).click();
  assert.equal(await joined(page, "#action .others"), "conflict · not taken: reduce by A → b");
  const invalid = await open([...grammar, "b a a"]);
  assert.equal(await invalid.locator("#outcome").count(), 0);
});

test("shows a file's text with the next token marked, and zooms its tree", async () => {
  const text = `{\n  "<b>": [${Array.from({ length: 60 }, (_, i) => i).join(", ")}]\n}\n`;
  const page = await open(["examples/json.lua", "--file", saved("input.json", text)]);
  assert.equal(await page.locator("#source pre").textContent(), text);
  assert.equal(await joined(page, "#source .lit"), "{");
  await page.locator("#source .token", { hasText: /^42$/ }).click();
  assert.equal(await joined(page, "#source .lit"), "42");
  assert.equal(await joined(page, "#action .terminal"), "NUMBER");

  const widthOf = async (selector) => (await page.locator(selector).boundingBox()).width;
  const click = (name) => page.locator("#tree").getByRole("button", { name }).click();
  assert.ok((await widthOf("#tree svg")) > 3 * (await widthOf("#tree")));
  await click("Fit");
  const fitted = await widthOf("#tree svg");
  assert.ok(fitted <= (await widthOf("#tree")));
  await click("Zoom in");
  assert.ok((await widthOf("#tree svg")) > 1.2 * fitted);
});

test("finds a diagram by its name or a symbol", async () => {
  const page = await open(["examples/lua.lua"]);
  const all = await page.locator("#diagrams figure").count();
  await page.locator("#rule-search").fill("'GOTO'");
  assert.equal(await page.locator("#diagrams figure:visible").count(), 1);
  await page.locator("#diagrams figure:visible a").first().click();
  assert.equal(await page.locator("#diagrams figure:visible").count(), all);
});

test("lands each link of the header on its section, on a desk and on a phone", async () => {
  for (const width of [1280, 360]) {
    const viewport = { width, height: 740 };
    const page = await open(["examples/lua.lua", "x = f(1) + 2"], { viewport });
    for (const link of (await page.locator("nav a").all()).toReversed()) {
      const id = await link.getAttribute("href");
      await link.click();
      const [bar, heading] = await Promise.all(
        ["#stepper", `${id} > h2`].map((selector) => page.locator(selector).boundingBox()),
      );
      const gap = heading.y - (bar.y + bar.height);
      assert.ok(gap >= 0 && gap < 80, `${id} is ${gap} below the stepper at ${width}`);
    }
  }
});

test("serves the method ll1", async () => {
  const page = await open(["--method", "ll1", "-g", "S -> a S b | ε", "ab"]);
  assert.equal(await joined(page, "#verdict"), "LL(1) · no conflicts");
  assert.deepEqual(await texts(page, "#table tbody tr > *"), ["S", "S → a S b", "S → ε", "S → ε"]);
  const steps = await atEachStep(page, async () => {
    const parts = ["#stack li", "#action", GROWN].map((selector) => joined(page, selector));
    return `${(await Promise.all(parts)).join(", ")};`;
  });
  assert.equal(
    steps,
    "$ S, expand by S → a S b, S; $ b S a, match a, a S b S; $ b S, expand by S → ε, a S b S; " +
      "$ b, match b, a S b S; $, accept, a S b S;",
  );
  await (await cell(page, 0, "b")).click();
  assert.match(await joined(page, "#reason"), /M\[S, b\] = S → ε.*FOLLOW\(S\)/);

  const clashing = await open(["--method", "ll1", "-g", "S -> a b | a c", "ac"]);
  assert.equal(await joined(clashing, "#table .conflict"), "S → a b S → a c");
  assert.match(await joined(clashing, "#conflicts pre"), /prefix/);
  assert.match(await joined(clashing, "#outcome pre"), /is a sentence/);
  assert.equal(
    await joined(clashing, "#action .others"),
    "conflict · not taken: expand by S → a c",
  );
});

test("ends at an operator clash with the clash", async () => {
  const page = await open(["--method", "operator", "-g", "E -> E + E | id", "id + id + id"]);
  await press(page, "End");
  assert.equal(await joined(page, "#action"), "error: the relations clash between + and +: </>");
});
