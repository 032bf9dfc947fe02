// Usage: apg.js GRAMMAR FILE...
// Prints apg-js's verdict on each file and its best CPU time, once the compiler has warmed up.
// The time leaves out the decoding of the text.
const { readFileSync } = require("node:fs");
const { apgApi, apgLib } = require("apg-js");

const CORE_RULES = "\nDIGIT = %x30-39\nHEXDIG = DIGIT / %x41-46 / %x61-66\n";
const ROUNDS = 4;

const api = new apgApi(readFileSync(process.argv[2], "utf8") + CORE_RULES);
api.generate();
if (api.errors.length > 0) throw new Error(api.errorsToAscii());
const grammar = api.toObject();

for (const path of process.argv.slice(3)) {
  const codes = Array.from(readFileSync(path, "utf8"), (character) => character.codePointAt(0));
  let best = Number.POSITIVE_INFINITY;
  let verdict;
  for (let round = 0; round < ROUNDS; round++) {
    const before = process.cpuUsage();
    verdict = new apgLib.parser().parse(grammar, 0, codes).success;
    const { user, system } = process.cpuUsage(before);
    best = Math.min(best, (user + system) / 1e6);
  }
  console.log(verdict, best);
}
