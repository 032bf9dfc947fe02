import assert from "node:assert/strict";
import { test } from "node:test";
import { atEachStep, browserName, cell, folder, joined, open, press, texts } from "./support.mjs";

const EXPRESSIONS = ["-g", "E -> E + T | T\nT -> T * F | F\nF -> (E) | id"];
const ASSIGNMENTS = ["-g", "S -> L = R | R\nL -> *R | id\nR -> L"];
const GROWN = "#tree .node:not(.future) > text";

test("shows the grammar, its sets, its table and its automaton", async () => {
  const page = await open(EXPRESSIONS);
  assert.equal(await joined(page, "#verdict"), "SLR(1) · 12 states · no conflicts");
  assert.equal((await texts(page, "#grammar li"))[3], "3 T → T * F");
  assert.deepEqual(await texts(page, "#sets tbody td"), [
    ...["( id", "+ ) $"],
    ...["( id", "+ * ) $"],
    ...["( id", "+ * ) $"],
  ]);
  const row = await texts(page, "#table tbody tr:nth-child(5) > *");
  assert.equal(row.join("|"), "4|||s4||s5||8|2|3");
  assert.equal(await page.locator("#graph .graphviz .state").count(), 12);
  assert.equal(await joined(page, "#rule-2 text"), "( E ) id");
  assert.equal(await page.locator("#stepper, #conflicts").count(), 0);
});

test("steps through id * id + id, with everything moving together", async () => {
  const page = await open([...EXPRESSIONS, "id * id + id"]);
  const moves = await atEachStep(page, async () => {
    const state = (await texts(page, "#stack sub")).at(-1);
    assert.equal(await joined(page, "#table .crossed > th"), state);
    assert.equal(await joined(page, "#inspector h2"), `State ${state}`);
    assert.equal(await joined(page, "#graph .chosen .name"), `I${state}`);
    return joined(page, "#table .chosen");
  });
  assert.equal(moves, "s5 r6 r4 s7 s5 r6 r3 r2 s6 s5 r6 r4 r1 acc");
  assert.equal(await joined(page, GROWN), "id F T * id F T E + id F T E");
  assert.equal(await joined(page, "#action"), "accept");

  await press(page, "ArrowLeft", 7);
  assert.equal(await joined(page, "#counter"), "Step 7 of 14");
  assert.equal(await joined(page, "#stack sub"), "0 2 7 10");
  assert.equal(await joined(page, "#stack .handle span"), "T * F");
  assert.equal(await joined(page, "#input li"), "+ id $");
  assert.equal(await joined(page, "#action"), "reduce by T → T * F, go to 2");
  assert.equal(await joined(page, "#grammar .lit"), "3 T → T * F");
  assert.equal(await joined(page, "#items .lit"), "T → T * F •");
  assert.equal(await joined(page, GROWN), "id F T * id F");
  assert.equal(await page.locator("#tree .future").first().isVisible(), false);

  for (const [name, step] of Object.entries({ Next: 8, Previous: 7, Last: 14, First: 1 })) {
    await page.getByRole("button", { name: `${name} step` }).click();
    assert.equal(await joined(page, "#counter"), `Step ${step} of 14`);
  }
  await page.locator("#steps tbody tr").nth(4).click();
  assert.equal(await joined(page, "#counter"), "Step 5 of 14");
});

test("ends a rejected input at its error", async () => {
  for (const [input, action] of [
    ["id + )", "error: unexpected ); expected ( or id"],
    ["id + ?", "error: no token matches ?; expected ( or id"],
    ["", "error: unexpected end of input; expected ( or id"],
  ]) {
    const page = await open([...EXPRESSIONS, input]);
    await press(page, "End");
    assert.equal(await joined(page, "#action"), action);
  }
});

test("links a cell to its reason, its items and its state", async () => {
  const page = await open(ASSIGNMENTS);
  await (await cell(page, 0, "L")).click();
  assert.deepEqual(await texts(page, "#items .lit"), ["S → • L = R", "R → • L"]);
  await (await cell(page, 2, "=")).click();
  assert.equal(await joined(page, "#reason h3"), "ACTION[2, =] = s6/r5");
  assert.match(await joined(page, "#reason"), /= is in FOLLOW\(R\).*S . L = R has = after L/);
  assert.deepEqual(await texts(page, "#items .lit"), ["S → L • = R", "R → L •"]);
  assert.equal(await joined(page, "#graph .chosen .name"), "I2");
  assert.equal(await page.locator("#graph .chosen .lit").count(), 2);
  await (await cell(page, 1, "id")).click();
  assert.match(await joined(page, "#reason"), /empty.*syntax error/);
  await page.locator("#graph .state", { hasText: "I7" }).click();
  assert.equal(await joined(page, "#table .chosen"), "7");
});

test("explains each conflict, with its trees", async () => {
  const page = await open(["-g", "E -> E + E | id"]);
  assert.deepEqual(await texts(page, "#table .conflict"), ["s3/r1"]);
  assert.match(await joined(page, "#conflicts pre"), /ambiguous.*%left/);
  assert.equal(await page.locator("#conflicts .tree").count(), 2);
  assert.equal(await joined(page, "#conflicts figure:first-child .terminal"), "id + id • + id");
  await (await cell(page, 0, "id")).click();
  await page.locator("#conflicts button").click();
  assert.equal(await joined(page, "#table .chosen"), "s3/r1");
});

test("shows lookaheads, and why %nonassoc left a cell empty", async () => {
  const page = await open(["--method", "lalr", "-g", "%nonassoc '<'\ne -> e '<' e | 'n'"]);
  await (await cell(page, 4, "'<'")).click();
  assert.match(await joined(page, "#reason"), /empty.*precedence overrules/);
  assert.equal((await texts(page, "#items li"))[0], "e → e '<' e •, '<' $");
});

test("draws groups, options and repetitions as written, with no box on another", async () => {
  const page = await open(["-g", "s -> 'a' ('b' | 'c' t)? t ** (',' 'and') 'z'+\nt -> 't'"]);
  assert.equal(await joined(page, "#rule-0 text"), "'a' 'b' 'c' t t 'and' ',' 'z'");
  const boxes = await page
    .locator("#rule-0 rect")
    .evaluateAll((all) => all.map((rect) => rect.getBoundingClientRect().toJSON()));
  const meet = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  for (const box of boxes) assert.equal(boxes.filter((other) => meet(box, other)).length, 1);
  await page.locator("#rule-0 a").first().click();
  assert.match(page.url(), /#rule-1$/);
});

test("serves the operator method", async () => {
  const page = await open(["--method", "operator", ...EXPRESSIONS, "id + id * id"]);
  assert.equal(await joined(page, "#sets tbody tr:first-child td"), "+ * ( id + * ) id");
  assert.equal(await joined(page, "#functions tbody td"), "2 4 0 4 4 0 1 3 5 0 5 0");
  const cells = await atEachStep(page, () => joined(page, "#table .chosen"));
  assert.equal(cells, "< > < < > < < > > > accept");
  assert.equal(await joined(page, GROWN), "id F + id F * id F T E");
  await (await cell(page, 0, "*")).click();
  assert.match(await joined(page, "#reason"), /\* is in LEADING\(T\)/);

  const clashing = await open(["--method", "operator", "-g", "E -> E + E | id"]);
  assert.match(await joined(clashing, "#conflicts"), /< and > clash/);
  assert.match(await joined(clashing, "#functions"), /cycle/);
});

test("is whole without Graphviz, and says what to install", async () => {
  const page = await open([...EXPRESSIONS, "id"], { env: { PATH: folder } });
  assert.match(await joined(page, "#note"), /install Graphviz/);
  assert.equal(await page.locator("#cards .card").count(), 12);
  await press(page, "ArrowRight");
  assert.equal(await joined(page, "#graph .chosen .name"), "I5");
});

test("draws a neighbourhood of a large automaton, and finds its states", async () => {
  const rules = Array.from({ length: 250 }, (_, i) => `s -> 'key${i}' '=' 'value${i}' ';'`);
  const page = await open(["-g", rules.join("\n")]);
  assert.match(await joined(page, "#verdict"), /1002 states/);
  assert.equal(await page.locator("#table tbody tr").count(), 25);
  await page.locator("#search").fill("'=' . 'value249'");
  assert.equal(await joined(page, "#matches"), "1 state");
  assert.deepEqual(await texts(page, "#graph .name"), ["I251", "I751", "I501"]);
  assert.equal(await joined(page, "#table .chosen"), "501");
  await page.locator("#graph .state", { hasText: "I751" }).click();
  assert.equal(await joined(page, "#items"), "s → 'key249' '=' 'value249' • ';'");
  await page.locator("#search").fill("1001");
  assert.equal(await joined(page, "#inspector h2"), "State 1001");
});

test("works by keyboard alone", async () => {
  const page = await open([...EXPRESSIONS, "id"]);
  const isFocused = () => page.locator("#table table:focus").count();
  for (let tabs = 0; tabs < 20 && !(await isFocused()); tabs++) await press(page, "Tab");
  await press(page, "ArrowDown", 2);
  await press(page, "ArrowLeft", 3);
  assert.equal(await joined(page, "#reason h3"), "ACTION[2, *] = s7");
  assert.equal(await joined(page, "#counter"), "Step 1 of 5");
  await press(page, "Escape");
  await press(page, "ArrowRight");
  assert.equal(await joined(page, "#counter"), "Step 2 of 5");
});

test("keeps the grammar's and the input's text as text", async () => {
  const names = ["</script>", "<b>x</b>", "<!--", "&lt;", '"', "$HOME", "{data}", "%1", "\\N"];
  const literals = names.map((name) => `'${name.replace("\\", "\\\\")}'`);
  const page = await open(["-g", `s -> ${literals.join(" ")}`, `${names.join(" ")} <i>y</i>`]);
  const quoted = names.map((name) => `'${name}'`);
  assert.deepEqual(await texts(page, "#input li"), [...quoted, "<i>y</i>", "$"]);
  assert.deepEqual(await texts(page, "#rule-0 text"), quoted);
  assert.deepEqual((await texts(page, "#graph .edge text")).sort(), [...quoted, "s"].sort());
  assert.equal(await page.locator("i, #grammar b").count(), 0);
});

const brightness = (page) =>
  page.evaluate(() => Number(getComputedStyle(document.body).color.match(/\d+/)[0]));

test("is readable in light and dark, on a projector and on a narrow screen", async () => {
  const page = await open([...EXPRESSIONS, "id * id + id"]);
  assert.ok((await brightness(page)) < 50);
  await page.getByRole("button", { name: "Switch light and dark" }).click();
  assert.ok((await brightness(page)) > 200);

  for (const id of ["grammar", "table", "inspector", "tree"]) {
    const { y, height } = await page.locator(`#${id}`).boundingBox();
    assert.ok(y + height <= 720, `${id} is on a projector's first screen`);
  }
  await page.setViewportSize({ width: 360, height: 740 });
  const { scrollWidth, clientWidth } = await page.evaluate(() => {
    const { scrollWidth, clientWidth } = document.documentElement;
    return { scrollWidth, clientWidth };
  });
  assert.equal(scrollWidth, clientWidth);
});

// Firefox's driver cannot pretend to be paper, or a dark system.
if (browserName === "chromium") {
  test("follows the system's dark setting, but prints in light", async () => {
    const page = await open([...EXPRESSIONS, "id * id + id"], { colorScheme: "dark" });
    assert.ok((await brightness(page)) > 200);
    await page.emulateMedia({ media: "print" });
    assert.ok((await brightness(page)) < 50);
    assert.equal(await page.locator("#stepper").isVisible(), false);
    assert.equal(await page.locator("#cards .card:visible").count(), 12);
    assert.equal(await page.locator("#tree .node").last().isVisible(), true);
  });
}
