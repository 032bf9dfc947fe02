-- A parser and its export side by side, and what each makes of a text.
local describe = require "spec.export.describe"
local sandbox = require "spec.export.sandbox"
local slr = require "slr"

local twins = {}

--- The module that a parser exports, loaded in a sandbox.
function twins.module(parser)
  return sandbox(parser:export(), "=exported")
end

--- The same action or token, made with another module in the place of slr.
local function translated(module, value)
  for _, name in ipairs { "number", "string", "map" } do
    if value == slr[name] then return module[name] end
  end
  if type(value) ~= "table" then return value end
  return value.action and module.context(value.action)
    or value.test and module.refine(value.base, value.test)
    or module.guard(value.regex, value.token)
end

local function all_translated(module, values)
  local copies = {}
  for name, value in pairs(values or {}) do
    copies[name] = translated(module, value)
  end
  return copies
end

--- The exported parser, given the functions that the original has. The file may come from another
--- parser of the same grammar.
function twins.exported(parser, module)
  local model = parser.grammar._model
  module = module or twins.module(parser)
  local given = { predicates = model.options.predicates, ambiguity = model.options.ambiguity }
  given.actions = all_translated(module, parser._actions)
  given.tokens = all_translated(module, model.options.tokens)
  for _, source in ipairs(model.definition.sources) do
    local action = translated(module, source.action)
    if source.piece then given[source.piece] = action and { source.text, action } or source.text end
  end
  return module.parser(given)
end

--- Actions for some rules and tokens, which write what they get to a log.
function twins.logging_actions(grammar, draw, log)
  local actions, model = {}, grammar._model
  local function add(name)
    local function note(...)
      log[#log + 1] = name .. describe({ n = select("#", ...), ... }):sub(1, 200)
      if #log % 7 == 0 then return nil end
      return #log
    end
    local choice = draw(5)
    actions[name] = choice == 1 and note
      or choice == 2 and slr.context(function(ctx, ...)
        local spans = { { ctx:span() }, ctx:text() }
        for i = 1, model.by_name[name] and model.by_name[name].skipped and 0 or select("#", ...) do
          spans[i + 2] = { ctx:span(i) }
        end
        if #log == 40 then ctx:fail "enough" end
        return note(spans, ...)
      end)
      or nil
  end
  for _, rule in ipairs(model.definition.rules) do
    add(rule.label or rule.name)
  end
  for _, token in ipairs(model.tokens) do
    -- Where Lua matches tokens, a rule's action may run before or after that of what is skipped
    -- next.
    if not (token.skipped and model.lexer.hosted) then add(token.name) end
  end
  return actions
end

--- A printed error without the edits that slr has tried, which follow its caret.
function twins.without_advice(shown)
  return shown:match "^[^\n]*\n[^\n]*\n[^\n]*" or shown
end

--- The cure of an ambiguity is worked out by slr itself, so only what comes before it is compared.
local function outcome(parser, method, text, options, log)
  for i = #log, 1, -1 do
    log[i] = nil
  end
  local has_returned, value, err = pcall(parser[method], parser, text, options)
  local shown = err and tostring(err)
  if err and err.kind == "ambiguity" then
    shown, err.message, err.readings = nil, nil, nil
    -- If one reading takes blanks that the other skips, the error may be at the start of either.
    local one, other = err.trees[1].first, err.trees[2].first
    if one ~= other and (err.offset == one or err.offset == other) then
      err.offset, err.line, err.column = nil, nil, nil
    end
  elseif err and parser.automaton then
    shown = twins.without_advice(shown)
    err.message, err.readings = err.message:match "^[^\n]*", nil
  end
  return describe { has_returned, value, err, shown }, table.concat(log, "\n"), err
end

--- Raises unless both give the same values and errors, and run the same actions. Under GLR a parse
--- that fails may have got further with those in one than in the other.
function twins.compare(parser, exported, text, options, log, label)
  for _, method in ipairs { "parse", "check" } do
    local expected, expected_log, err = outcome(parser, method, text, options, log or {})
    local got, got_log = outcome(exported, method, text, options, log or {})
    if err and parser.automaton.method == "glr" then
      expected_log, got_log = expected_log:sub(1, #got_log), got_log:sub(1, #expected_log)
    end
    expected, got = expected .. expected_log, got .. got_log
    if got ~= expected then
      local at = 1
      while got:byte(at) == expected:byte(at) do
        at = at + 1
      end
      local from, name = math.max(1, at - 200), label or parser.grammar._model.options.name
      local template = "%s\n%s of %s\nslr:    %s\nexport: %s"
      error(
        template:format(
          name,
          method,
          describe(text),
          expected:sub(from, at + 200),
          got:sub(from, at + 200)
        ),
        0
      )
    end
  end
end

local NOISE =
  { " ", "\n", "\t", "(", ")", '"', "é", "\xC3", "\xE6\x97", "\0", "a", "1", "#", "\r\n", "\\" }

--- The text with one slip in it.
function twins.mutated(draw, text)
  local at, choice = draw(#text + 1), draw(5)
  local head, from = text:sub(1, at - 1), draw(#text + 1)
  return choice == 1 and head
    or choice == 2 and head .. text:sub(at + draw(4))
    or choice == 3 and head .. text:sub(from, from + draw(8)) .. text:sub(at)
    or head .. NOISE[draw(#NOISE)] .. text:sub(at + choice - 4)
end

return twins
