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

--- A grammar of antlr/grammars-v4, with the examples in its folder.
local function hooked(name, folder, grammar, examples)
  return {
    name = name,
    grammar = folder .. "/" .. grammar,
    hooks = "examples/antlr/" .. name .. ".lua",
    cases = function(roots)
      return from_files(find(roots, folder .. "/" .. examples), true, {})
    end,
    share = 0.95,
  }
end

--- The programs, and as mutants each without one of its brackets or with a doubled `:=`.
local function programs(ending)
  return function(roots, parser)
    local cases = from_files(find(roots, ending), true, {})
    for i = 1, #cases do
      local case, spans = cases[i], {}
      for name, _, first, last in parser:tokens(parser:check(case.text) and case.text or "") do
        spans[#spans + 1] = (name:find "^'[()]'$" or name == "':='") and { first, last } or nil
      end
      for n = 1, #spans, math.ceil(#spans / 10 + 0.5) do
        local first, last = spans[n][1], spans[n][2]
        local middle = first < last and ":= :=" or " "
        local text = case.text:sub(1, first - 1) .. middle .. case.text:sub(last + 1)
        cases[#cases + 1] =
          { name = case.name .. " at byte " .. first, text = text, is_valid = false }
      end
    end
    return cases
  end
end

local NESTED_COMMENT = [[\(\*(?:[^(*]|\((?!\*)|\*(?!\))|{COMMENT})*\*\)]]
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
  {
    name = "pl0",
    grammar = "pl0.ebnf",
    options = { ignore_case = true },
    cases = programs "*.pl0",
  },
  {
    name = "oberon",
    grammar = "oberon.ebnf",
    options = { skip = { NESTED_COMMENT } },
    cases = programs "*.Mod",
  },
  {
    name = "pascal",
    grammar = "pascal.ebnf",
    options = { ignore_case = true, skip = { "\\{[^}]*\\}", [[(?s)\(\*.*?\*\)]] } },
    cases = programs "sample_programs/*.pas",
  },
  hooked("python3", "python/python3", "Python3Parser.g4", "large/*.py"),
  hooked("javascript", "javascript/javascript", "JavaScriptParser.g4", "examples/*.js"),
  hooked("typescript", "javascript/typescript", "TypeScriptParser.g4", "examples/*.ts"),
  hooked("lua", "lua", "LuaParser.g4", "examples/*.lua"),
}

return suites
