--- What the subcommands share: loading the grammar, reading input and writing the result.
local arguments = require "slr.cli.arguments"
local compat = require "slr.base.compat"
local core = require "slr.core"
local fault = require "slr.base.fault"
local file = require "slr.base.file"
local lazy = require "slr.base.lazy"
local message = require "slr.cli.message"
local options = require "slr.base.options"
local progress = require "slr.cli.progress"
local slr = require "slr"

local answer = lazy "slr.format.answer"
local code_page = lazy "slr.notation.code_page"
local conflicts = lazy "slr.analysis.conflicts"
local cure = lazy "slr.cli.cure"
local faults = lazy "slr.messages.faults"
local program = lazy "slr.cli.program"
local set_sections = lazy "slr.format.sections.sets"
local warnings = lazy "slr.analysis.warnings"

local session = {}

--- The bytes of standard input, which can be read only once.
---@param args slr.CommandLine
---@param what string
---@return string
function session.standard_input(args, what)
  if args.has_read_stdin then
    fault.raise(nil, "standard input held the grammar, so %s must be given another way", what)
  end
  args.has_read_stdin = true
  if core.terminal(io.stdin) then io.stderr:write(("Type %s, then Ctrl-D.\n"):format(what)) end
  local bytes, problem = io.stdin:read "a"
  return bytes or fault.raise(nil, "cannot read standard input: %s", problem)
end

local function decoded_input(args, what)
  local text, problem, is_guess = file.decode(session.standard_input(args, what))
  return text or fault.raise(nil, "cannot read standard input: %s", problem), is_guess
end

---@param args slr.CommandLine
---@return slr.Options
local function grammar_options(args)
  local given = { start = args.start, ambiguity = args.ambiguity, progress = progress.reporter() }
  given.method = args.method or args.ambiguity and "glr"
  given.end_marker = args.end_marker
  for _, name in ipairs(options.TEXTBOOK) do
    given[name] = args[name]
  end
  given.predicates = args.ignore_predicates and "ignore" or nil
  given.lib = args.lib and args.lib[1] and args.lib
  given.skip, given.ignore_case = args.skip and args.skip[1] and args.skip, args.ignore_case
  given.lexical = args.lexical and {}
  for name in (args.lexical or ""):gmatch "[^,%s][^,]*" do
    table.insert(given.lexical, name)
  end
  for _, name in ipairs(arguments.limits()) do
    given[name] = args[name]
  end
  return given
end

local function load_lua(args)
  if args.syntax then fault.raise(nil, "--syntax does not apply to a .lua file") end
  local grammar, parser = program.load(args.grammar, grammar_options(args))
  args.loaded_parser = parser
  return grammar
end

--- The Parser that a .lua file returned, if the grammar is still its own.
local function loaded_parser(args, grammar)
  local parser = args.loaded_parser
  return parser and parser.grammar == grammar and parser or nil
end

--- Loads the grammar afresh. Its default method is the one that the flags ask for.
---@param args slr.CommandLine
---@return slr.Grammar
function session.grammar(args)
  local given = options.merge(grammar_options(args), { syntax = args.syntax })
  if args.grammar_text then
    -- A shell leaves \n as it is; before the head of a rule it can only mean a line break.
    return slr.grammar(
      (args.grammar_text:gsub("\\n( *[A-Za-z][A-Za-z0-9_]*'* *%->)", "\n%1")),
      given
    )
  end
  if args.grammar == "-" then
    local text, is_guess = decoded_input(args, "the grammar")
    given.name = "stdin"
    return is_guess and code_page.grammar(slr.grammar, text, given) or slr.grammar(text, given)
  end
  if args.grammar:find "%.lua$" then return load_lua(args) end
  if args.grammar:find "%->" and not file.bytes(args.grammar) then
    fault.raise(nil, "there is no file of that name; give the grammar's own text after -g")
  end
  return slr.load(args.grammar, given)
end

--- The grammar for reading input. A yacc file leaves its named tokens to a scanner that the command
--- does not have, so each matches its own name, as it stands in the examples of `slr check`.
---@param args slr.CommandLine
---@return slr.Grammar
function session.reading_grammar(args)
  local grammar, tokens = session.grammar(args), {}
  local built = grammar._model
  if built.options.method == "ll1" then grammar:parser() end -- which refuses that method
  if not built.definition.notation.has_outside_lexer or (args.grammar or ""):find "%.lua$" then
    return grammar
  end
  for _, symbol in ipairs(built.tokens) do
    if
      symbol.used
      and not symbol.pattern
      and not symbol.special
      and symbol.name:find "^[A-Za-z_.]"
    then
      tokens[symbol.name] = symbol.name:gsub("%.", "\\.")
    end
  end
  return compat.next(tokens) and grammar:_with { tokens = tokens } or grammar
end

---@param args slr.CommandLine
---@param grammar? slr.Grammar
---@return slr.Automaton|slr.OperatorTable
function session.automaton(args, grammar)
  grammar = grammar or session.grammar(args)
  local parser = loaded_parser(args, grammar)
  local automaton = parser and parser.automaton or grammar:automaton()
  progress.clear()
  return automaton
end

--- A lexer action that is skipped may change the tokens of a text that still parses.
---@param grammar slr.Grammar
local function warn_of_lexer_actions(grammar)
  local built, skipped = grammar._model, {}
  for _, remark in ipairs(not built.options.filter and built.remarks or {}) do
    local text = remark.lexer_action
    skipped[#skipped + 1] = text and not (built.options.lexer_actions or {})[text] and remark or nil
  end
  if not skipped[1] then return end
  local others = skipped[2] and ("; the lexer has %d more"):format(#skipped - 1) or ""
  session.complain(faults.located(skipped[1].at, "warning: " .. skipped[1].message .. others))
end

---@param args slr.CommandLine
---@param grammar? slr.Grammar
---@return slr.Parser
function session.parser(args, grammar)
  grammar = grammar or session.reading_grammar(args)
  local parser = loaded_parser(args, grammar) or grammar:parser()
  progress.clear()
  warn_of_lexer_actions(grammar)
  return parser
end

--- 1 if the automaton has conflicts that its grammar does not expect, and otherwise 0.
---@param automaton slr.Automaton|slr.OperatorTable
---@return integer
function session.status(automaton)
  if automaton.size == 0 then return #automaton.conflicts > 0 and 1 or 0 end
  return conflicts.accepted(automaton) and 0 or 1
end

--- Refuses an -o that names a file which is read. Lua cannot tell whether two paths are one file,
--- so another spelling counts if the name and the bytes are the same.
---@param args slr.CommandLine
---@param path? string
---@param what string
function session.protect(args, path, what)
  local output = args.output
  if not (path and output) or output == "-" then return end
  local is_same = path == output
  if not is_same and path:match "[^/\\]*$" == output:match "[^/\\]*$" then
    local bytes = file.bytes(output)
    is_same = bytes ~= nil and bytes == file.bytes(path)
  end
  if is_same then fault.raise(nil, "-o would overwrite the %s, %s", what, path) end
end

--- The text of --file, or the argument INPUT, where - stands for standard input.
---@param args slr.CommandLine
---@return string?
function session.input(args)
  if args.file then
    session.protect(args, args.file, "input")
    local text, problem = file.read(args.file)
    return text or fault.raise(nil, "cannot read %s: %s", args.file, problem)
  end
  if args.input == "-" then return (decoded_input(args, "the input")) end
  if args.input and args.input:find "[^.]%.[A-Za-z]" and file.bytes(args.input) then
    session.complain(
      ("INPUT is the text to parse; to parse that file, write --file %s"):format(args.input)
    )
  end
  return args.input
end

---@param args slr.CommandLine
---@return slr.Style
function session.style(args)
  local columns = (args.output or "-") == "-" and core.terminal(io.stdout) or nil
  local is_plain = (os.getenv "NO_COLOR" or "") ~= "" or os.getenv "TERM" == "dumb"
  return {
    colour = columns ~= nil and not is_plain,
    width = args.width or columns,
    explain = args.explain,
    interleaved = args.interleaved,
    handles = args.handles,
    show_goto = args.show_goto,
    terminals_only = args.terminals_only,
    merges = args.merges,
    number_from = args.number_from,
    columns = args.columns,
  }
end

--- Prints an error that does not end the command.
---@param problem any
function session.complain(problem)
  progress.clear()
  io.stderr:write(message(problem), "\n")
end

--- Says what may be to blame for a rejected input. A parser's warnings come only the first time.
---@param args slr.CommandLine
---@param parser slr.Parser
---@param text string
---@param given? slr.ParseOptions
function session.advise(args, parser, text, given)
  local advice = cure(parser, text, given)
  if advice then session.complain(advice) end
  if args.warned_of == parser then return end
  args.warned_of = parser
  for _, warning in ipairs(warnings.of(parser.automaton)) do
    session.complain(warning)
  end
end

--- Prints the grammar's notes as errors are printed, for an output that has no room for them.
---@param args slr.CommandLine
---@param grammar slr.Grammar
function session.note(args, grammar)
  if args.noted == grammar or not grammar._model.definition.notes then return end
  args.noted = grammar
  for _, note in ipairs(grammar:notes()) do
    io.stderr:write(answer.note_text(note), "\n")
  end
end

local BROKEN_PIPE = 32

--- Writes to the file of -o, or to standard output. A later call adds to the same file.
---@param args slr.CommandLine
---@param text string
function session.write(args, text)
  progress.clear()
  local path = args.output ~= "-" and args.output
  ---@type file*?, string?, integer?
  local handle, problem, code = io.stdout, nil, nil
  if path then
    if not args.has_written then session.protect(args, args.grammar, "grammar") end
    handle, problem = io.open(path, args.has_written and "ab" or "wb")
    args.has_written = true
  end
  if handle then
    problem, code = select(2, handle:write(text))
  end
  if handle and not problem then
    problem, code = select(2, handle[path and "close" or "flush"](handle))
  end
  if code == BROKEN_PIPE then os.exit(0) end
  if problem then
    fault.raise(nil, "cannot write %s: %s", path or "the output", (problem:gsub(".*: ", "")))
  end
end

---@param args slr.CommandLine
---@param grammar slr.Grammar
---@param blocks slr.Document
function session.write_document(args, grammar, blocks)
  session.write(args, answer.write(blocks, grammar, args.format, session.style(args)))
end

--- Writes a part of the answer. A reader also gets the numbered productions above it, which show
--- how the grammar was read, and any further parts below; CSV and JSON get just the first part.
---@param args slr.CommandLine
---@param grammar slr.Grammar
---@param part slr.Document
---@param ... slr.Document
function session.write_part(args, grammar, part, ...)
  if args.format == "csv" or args.format == "json" then
    return session.write_document(args, grammar, part)
  end
  local blocks =
    set_sections.productions(grammar, grammar._model.options.method, session.style(args))
  for _, more in ipairs { part, ... } do
    table.move(more, 1, #more, #blocks + 1, blocks)
  end
  session.write_document(args, grammar, blocks)
end

return session
