--- %dynamic: its cost where tokens never overlap, marked drafts, and readings that multiply.
local documents = require "bench.support.documents"
local harness = require "bench.support.harness"
local lark = require "bench.support.lark"
local shell = require "spec.support.shell"
local slr = require "slr"

local function job(parser, method, text)
  return function()
    return assert(parser[method](parser, text))
  end
end

local function json()
  local plain, pieces = require "examples.json", { "%dynamic" }
  for _, source in ipairs(plain.grammar._model.definition.sources) do
    pieces[#pieces + 1] = source.action and { source.text, source.action } or source.text
  end
  local dynamic, text = slr.parser(pieces), documents.make(documents.SHAPES[2], 4000000)
  for _, method in ipairs { "check", "parse" } do
    local ours, base = job(dynamic, method, text), job(plain, method, text)
    harness.same(ours(), base())
    local seconds = harness.race { ours, base }
    harness.cost(method, seconds[1], "LALR", seconds[2], 1.5)
  end
end

--- Steps through the name, the parser and the sample of each marked draft.
local function each_draft()
  local folder = os.getenv "DRAFTS" or "spec/drafts/dynamic"
  local paths = shell.lines(("ls %s/*.slr"):format(shell.quote(folder)))
  return function()
    local path = table.remove(paths, 1)
    if not path then return end
    return path:match "([^/]*)%.slr$",
      slr.load(path):parser(),
      shell.read((path:gsub("slr$", "txt")))
  end
end

local function repeated(sample, size)
  return sample:rep(math.ceil(size / #sample))
end

local function drafts()
  for name, parser, sample in each_draft() do
    local seconds = harness.race {
      job(parser, "tree", repeated(sample, 100000)),
      job(parser, "tree", repeated(sample, 1000000)),
    }
    harness.cost(name .. ", 1 MB", seconds[2], "100 KB", seconds[1], 15)
  end
end

--- A stream whose forest outgrew this limit would end with an error.
local function streams()
  local most = 20000
  for name, parser, sample in each_draft() do
    local stream, chunk, is_fed = parser:stream { max_forest = most }, repeated(sample, 50000), true
    for _ = 1, 20 do
      is_fed = is_fed and stream:feed(chunk)
    end
    local figure = ("%s max_forest = %d"):format(is_fed and "within" or "past", most)
    harness.row(name .. ", 1 MB", figure, "bounded", is_fed)
  end
end

local function against_lark()
  for name, parser, sample in each_draft() do
    lark.race(name, parser, repeated(sample, 100000), 100)
  end
end

local BLOCKS = "%glr %contextual *\n%use NAME\nlist -> (cmd ';')*\ncmd -> NAME+ | 'do' list 'done'"

--- A label, a grammar, a method, a count, the growth allowed, and the parts of the text.
-- stylua: ignore
local MULTIPLYING = {
  { "keywords as names", BLOCKS, "parse", 2000, 15, "", "do a; done; ", "" },
  { "nested repetitions", "%glr first\nq -> 's' ('u' q)*", "parse", 4000, 15, "", "s u ", "s" },
  { "trailing separators", "%glr\nl -> 'x' ';' l ';'? | 'x'", "check", 6400, 15, "", "x;", "x" },
  { "optional end tags", "%glr first\ne -> 'o' (e* 'c')?", "parse", 20, 100, "o ", "o o c ", "c" },
}

local function growth()
  for _, case in ipairs(MULTIPLYING) do
    local parser, jobs = slr.parser(case[2]), {}
    for i, count in ipairs { case[4], 10 * case[4] } do
      jobs[i] = job(parser, case[3], case[6] .. case[7]:rep(count) .. case[8])
    end
    local seconds = harness.race(jobs)
    harness.cost(case[1], seconds[2], "a tenth", seconds[1], case[5])
  end
  local parser = slr.parser "l -> 'x' l | 'x'"
  local function asking(count)
    return function()
      local stream = parser:stream()
      for _ = 1, count do
        assert(stream:feed "x " and #stream:expected() == 2)
      end
    end
  end
  local seconds = harness.race { asking(3000), asking(30000) }
  harness.cost("expected after each token", seconds[2], "a tenth", seconds[1], 15)
end

return {
  { name = "dynamic-json", about = "JSON under %dynamic", run = json },
  {
    name = "dynamic-drafts",
    about = "trees of marked drafts, at ten times the size",
    run = drafts,
  },
  { name = "dynamic-streams", about = "what their streams leave undecided", run = streams },
  { name = "dynamic-lark", about = "their trees of 100 KB, against Earley", run = against_lark },
  {
    name = "dynamic-growth",
    about = "readings that multiply, at ten times the size",
    run = growth,
  },
}
