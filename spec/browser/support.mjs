// Makes reports with the command and opens them as files, in the headless browser that
// SLR_BROWSER names: chromium, or firefox.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, afterEach, before } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const { chromium, firefox } = createRequire(join(root, ".tools/"))("playwright-core");

export const folder = mkdtempSync(join(tmpdir(), "slr-browser-"));

function onPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  const paths = names.flatMap((name) => folders.map((place) => join(place, name)));
  return paths.find(existsSync) ?? assert.fail(`${names[0]} is not on the PATH`);
}

let browser;
let problems = [];
let count = 0;

const LAUNCHERS = {
  chromium: () =>
    chromium.launch({
      executablePath: process.env.CHROMIUM ?? onPath("chromium", "chromium-browser"),
      args: ["--disable-gpu", "--disable-quic"],
    }),
  // This channel drives an ordinary Firefox, through WebDriver BiDi.
  firefox: () =>
    firefox.launch({
      channel: "moz-firefox",
      executablePath: process.env.FIREFOX ?? onPath("firefox", "firefox-esr"),
    }),
};

export const browserName = process.env.SLR_BROWSER ?? "chromium";

before(async () => {
  browser = await LAUNCHERS[browserName]();
});

afterEach(async () => {
  const seen = problems;
  problems = [];
  for (const context of browser.contexts()) await context.close();
  assert.deepEqual(seen, []);
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/**
 * Opens `slr report ...words`. `env` adds to the command's environment; the other options are the
 * browser's. A test fails if its page logs an error or asks for any other file.
 */
export async function open(words, { env, ...options } = {}) {
  const path = join(folder, `${count++}.html`);
  const lua = process.env.LUA?.includes("/")
    ? process.env.LUA
    : onPath(process.env.LUA ?? "lua5.4");
  const command = [join(root, "bin/slr"), "report", "-o", path, ...words];
  const made = spawnSync(lua, command, { cwd: root, env: { ...process.env, ...env } });
  assert.ok(existsSync(path), String(made.error ?? made.stderr));
  const url = pathToFileURL(path).href;
  const viewport = { width: 1280, height: 720 };
  const page = await browser.newPage({ viewport, offline: true, ...options });
  page.setDefaultTimeout(20000);
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => request.url() !== url && problems.push(request.url()));
  await page.goto(url);
  return page;
}

/** The text of each element that matches, with its spaces evened out. */
export async function texts(page, selector) {
  const all = await page.locator(selector).allTextContents();
  return all.map((text) => text.replace(/\s+/g, " ").trim());
}

export async function joined(page, selector) {
  return (await texts(page, selector)).join(" ");
}

/** The table's cell in a row, counted from 0, and under a heading. */
export async function cell(page, row, heading) {
  const column = (await texts(page, "#table thead tr:last-child th")).indexOf(heading);
  return page.locator(`#table tbody tr:nth-child(${row + 1}) > :nth-child(${column + 1})`);
}

export async function press(page, key, times = 1) {
  for (let i = 0; i < times; i++) await page.keyboard.press(key);
}

/** What `read` gives at each step of the parse. */
export async function atEachStep(page, read) {
  const steps = Number((await joined(page, "#counter")).match(/\d+$/)[0]);
  const seen = [];
  for (let step = 0; step < steps; step++) {
    seen.push(await read());
    await press(page, "ArrowRight");
  }
  return seen.join(" ");
}
