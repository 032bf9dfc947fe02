--- slr parse
local fault = require "slr.base.fault"
local format = require "slr.format"
local lazy = require "slr.base.lazy"
local options = require "slr.base.options"
local read = require "slr.cli.input"
local session = require "slr.cli.session"

local answer = lazy "slr.format.answer"
local conflicts = lazy "slr.analysis.conflicts"
local dot = lazy "slr.format.dot"
local excerpt = lazy "slr.messages.excerpt"
local json = lazy "slr.format.json"
local sections = lazy "slr.format.sections.parse"
local trees = lazy "slr.cli.trees"
local values = lazy "slr.format.value"

local REJECTED, UNREADABLE = 1, 2
local USUAL_ERRORS, MOST_ERRORS = 100, 0x7FFFFFFE

--- A string is printed as it is, so that a parser can serve as a filter.
local function spell_value(args, value)
  if args.format == "json" then return json.encode(value) .. "\n" end
  if args.format ~= "text" and value ~= nil then return format.tree(value, args.format) end
  if type(value) ~= "string" then return values.lua(value) .. "\n" end
  local printable = excerpt.printable
  return value:gsub("[^\t\n]+", printable):gsub("\n$", "") .. "\n"
end

local function spell_tree(args, grammar, tree)
  if args.format == "dot" then return dot.tree(tree, grammar) end
  return answer.write(sections.tree(tree), grammar, args.format, { end_marker = "$" })
end

---@return string? output
---@return slr.Error? err
local function spell_parses(args, parser, text, given)
  if args.all then
    local wanted = { most = args.max_trees, format = args.format }
    local output, err, is_complete = trees.spell(parser, text, given, wanted)
    if is_complete == false then
      session.complain(("%s has more trees than are shown; raise --max-trees"):format(given.name))
    end
    return output, err
  end
  local tree, err = parser[args.quiet and "check" or "tree"](parser, text, given)
  return tree and (args.quiet and "" or spell_tree(args, parser.grammar, tree)), err
end

--- The output, or the errors, or with --syntax-tree both. Only --value runs actions.
---@param max_errors integer
---@return string? output
---@return slr.Error[] errors
local function parse(args, parser, text, given, max_errors)
  local recovering = options.merge(given, { max_errors = max_errors })
  if args.value then
    local value, errors = parser:recover(text, recovering)
    return not errors[1] and spell_value(args, value) or nil, errors
  end
  if args.syntax_tree or not (args.all or args.quiet or args.format == "json") then
    local tree, err = parser:syntax(text, recovering)
    if not tree then return nil, { err } end
    if args.syntax_tree then return tostring(tree.root) .. "\n", tree.errors end
    return not tree.errors[1] and spell_tree(args, parser.grammar, tree.root) or nil, tree.errors
  end
  local output, err = spell_parses(args, parser, text, given)
  if output or err.kind == "ambiguity" or err.kind == "limit" then return output, { err } end
  local recovered, tree = pcall(parser.syntax, parser, text, recovering)
  return nil, recovered and tree and tree.errors[1] and tree.errors or { err }
end

--- The parse has looked for one error more than is wanted, to know whether there is one.
---@param errors slr.Error[]
---@param most integer
local function complain_of(errors, most)
  for i = 1, math.min(#errors, most) do
    session.complain(errors[i])
  end
  if #errors <= most then return end
  local template = "%s: stopped after %d error%s, and there are more; raise --max-errors"
  session.complain(template:format(excerpt.printable(errors[1].name), most, most > 1 and "s" or ""))
end

---@return integer status
local function parse_file(args, parser, path)
  local given = { name = path == "-" and "stdin" or path, max_depth = args.max_depth }
  local text, problem = read(args, parser, path, given)
  if not text then
    session.complain(problem)
    return UNREADABLE
  end
  local most = args.max_errors or USUAL_ERRORS
  local output, errors = parse(args, parser, text, given, math.min(most, MOST_ERRORS) + 1)
  if errors[1] then
    session.note(args, parser.grammar)
    complain_of(errors, most)
    session.advise(args, parser, text, given)
  end
  if not output then return REJECTED end
  if #args.files > 1 and args.format == "text" then
    output = excerpt.printable(path) .. ":\n" .. output
  end
  if not args.quiet then session.write(args, output) end
  return errors[1] and REJECTED or 0
end

---@param args slr.CommandLine
---@return integer status
return function(args)
  if args.all and args.value then fault.raise(nil, "--all prints trees, so it takes no --value") end
  if args.syntax_tree and (args.all or args.value or args.format ~= "text") then
    fault.raise(
      nil,
      "--syntax-tree prints one S-expression: it takes no --all, --value or --format"
    )
  end
  local grammar = session.reading_grammar(args)
  if args.all and not conflicts.allow_parser(session.automaton(args, grammar)) then
    grammar = grammar:_with { method = "glr" }
  end
  local status = session.status(session.automaton(args, grammar))
  if status ~= 0 or args.value or args.quiet then session.note(args, grammar) end
  if status ~= 0 then
    session.complain(select(2, pcall(session.parser, args, grammar)))
    return status
  end
  local parser = session.parser(args, grammar)
  for _, path in ipairs(args.files) do
    session.protect(args, path, "input")
  end
  for _, path in ipairs(args.files[1] and args.files or { "-" }) do
    status = math.max(status, parse_file(args, parser, path))
  end
  return status
end
