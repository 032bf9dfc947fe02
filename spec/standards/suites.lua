-- The standards whose own test suites judge slr, and where their files lie under a folder.
local json = require "dkjson"
local shell = require "spec.support.shell"
local utf8 = require("slr.base.compat").utf8

local function read(path)
  local handle = assert(io.open(path, "rb"))
  local text = handle:read "*a"
  handle:close()
  return text
end

--- The files at or under the folders whose paths end so, in order.
local function find(roots, ending)
  local paths = {}
  for _, root in ipairs(roots) do
    local command = "find -L %s -type f -path %s | LC_ALL=C sort"
    for _, path in
      ipairs(shell.lines(command:format(shell.quote(root), shell.quote("*/" .. ending))))
    do
      paths[#paths + 1] = path
    end
  end
  return paths
end

local function from_files(paths, is_valid, cases)
  for _, path in ipairs(paths) do
    cases[#cases + 1] = { name = path, text = read(path), is_valid = is_valid }
  end
  return cases
end

local function toml_cases(roots)
  return from_files(find(roots, "tests/valid/*.toml"), true, {})
end

local function json_cases(roots)
  local all, cases = from_files(find(roots, "test_parsing/y_*.json"), true, {}), {}
  for _, case in ipairs(from_files(find(roots, "test_parsing/n_*.json"), false, all)) do
    cases[#cases + 1] = #case.text < 10000 and utf8.len(case.text) and case or nil
  end
  return cases
end

local function format_cases(format)
  return function(roots)
    local cases = {}
    for _, path in ipairs(find(roots, "draft2020-12/optional/format/" .. format .. ".json")) do
      for _, group in ipairs(json.decode(read(path))) do
        for _, test in ipairs(group.tests) do
          local case = { name = test.description, text = test.data, is_valid = test.valid }
          cases[#cases + 1] = type(test.data) == "string" and case or nil
        end
      end
    end
    return cases
  end
end

--- Turtle's prose refuses these: a prefix that is not declared, an escape that gives a character
--- which is not allowed there, and a language tag that is malformed by another standard.
local BY_PROSE = {
  "bad%-prefix%-0[12]",
  "bad%-uri%-escape",
  "bad%-numeric%-escape",
  "surrogate",
  "lang%-?dir%-bad",
}

local function turtle_cases(roots)
  local cases = {}
  for _, manifest in ipairs(find(roots, "rdf-turtle/*manifest.ttl")) do
    local entries = read(manifest):gsub("\n%s*#[^\n]*", "")
    for kind, name in entries:gmatch "rdft:TestTurtle(%a+).-mf:action%s*<([^>]+)>" do
      local case =
        from_files({ manifest:match "^.*/" .. name }, not kind:find "Negative", cases)[#cases]
      for _, pattern in ipairs(case.is_valid and {} or BY_PROSE) do
        case.is_by_prose = case.is_by_prose or name:find(pattern) ~= nil
      end
    end
  end
  return cases
end

--- The examples of a grammar of antlr/grammars-v4.
local function examples(folder, extension)
  return function(roots)
    return from_files(find(roots, folder .. "/examples/*" .. extension), true, {})
  end
end

local function hooked(name, folder, grammar, extension)
  return {
    name = name,
    grammar = folder .. "/" .. grammar,
    hooks = "examples/antlr/" .. name .. ".lua",
    cases = examples(folder, extension),
    share = 0.95,
  }
end

local URI = "abnf/examples/uri.abnf"

local suites = { find = find, read = read }

--- Each has the end of its grammar's path, its `options` or a file of `hooks` that returns them,
--- its `cases`, and the `share` of them that must get their verdict, if not all.
suites.ALL = {
  { name = "toml", grammar = "toml.abnf", cases = toml_cases },
  { name = "json", grammar = "abnf/examples/json.abnf", cases = json_cases },
  { name = "uri", grammar = URI, cases = format_cases "uri" },
  {
    name = "uri-reference",
    grammar = URI,
    options = { start = "URI-reference" },
    cases = format_cases "uri-reference",
  },
  {
    name = "ipv4",
    grammar = URI,
    options = { start = "IPv4address" },
    cases = format_cases "ipv4",
  },
  {
    name = "ipv6",
    grammar = URI,
    options = { start = "IPv6address" },
    cases = format_cases "ipv6",
  },
  {
    name = "turtle",
    grammar = "spec/turtle.bnf",
    options = { skip = { "#[^\\r\\n]*" } },
    cases = turtle_cases,
  },
  hooked("python3", "python/python3", "Python3Parser.g4", ".py"),
  hooked("javascript", "javascript/javascript", "JavaScriptParser.g4", ".js"),
  hooked("typescript", "javascript/typescript", "TypeScriptParser.g4", ".ts"),
  hooked("lua", "lua", "LuaParser.g4", ".lua"),
}

return suites
