--- The command line: its subcommands, their flags, and the help.
local argparse = require "argparse"
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local notation = require "slr.notation"
local options = require "slr.base.options"

local precompile = lazy "slr.cli.precompile"
local slr = lazy "slr"

--- What argparse gives, with a field for each flag.
---@class slr.CommandLine
---@field command string
---@field grammar? string a path, or "-"
---@field grammar_text? string of -g
---@field input? string
---@field file? string holds the input
---@field files? string[]
---@field format? string
---@field output? string
---@field [string] any

local DOCUMENTS = { "text", "markdown", "latex", "csv", "json" }

--- The help lists the commands in order, under a heading that stands before the one named here.
local READERS = { parse = "To build a language", solve = "To study parsing" }

-- stylua: ignore
local COMMANDS = {
  { "parse", "Parse files, and print their trees or all their errors.", takes = "files",
    formats = { "text", "markdown", "latex", "csv", "json", "dot" },
    flags = { "value", "syntax-tree", "all", "quiet" },
    example = "echo '2 * (3 + 4)' | slr parse calculator.lua --value" },
  { "check", "Explain conflicts, and warn of likely mistakes.", formats = { "text", "json" },
    flags = { "expected" }, example = "slr check parser.y" },
  { "report", "Write an interactive HTML page.", takes = "input", formats = { "html" },
    example = "slr report grammar.txt 'id + id' -o report.html" },
  { "export", "Write the parser as one file of plain Lua.", formats = { "lua" },
    example = "slr export calculator.lua -o calculator_parser.lua" },
  { "repl", "Try inputs at a prompt.", example = "slr repl calculator.lua" },
  { "test", "Run files of cases, each an input and its tree or errors.", takes = "files",
    files = { "FILE-OR-FOLDER", "Files of cases, or folders of them." },
    flags = { "update", "coverage" }, example = "slr test json.lua cases/ --coverage" },
  { "highlight", "Print a file in colour.", takes = "files", formats = { "text", "html" },
    flags = { "colour" }, example = "slr highlight json.lua data.json -o data.html" },
  { "lsp", "Serve a language to an editor; with no GRAMMAR, serve grammar files.",
    may_lack_grammar = true, flags = { "stdio" }, example = "slr lsp json.lua" },
  { "solve", "Print the whole worked answer to an exercise.", takes = "input", formats = DOCUMENTS,
    flags = { "explain", "interleaved", "handles" },
    course = { "merges", "number-from", "columns", "show-goto", "terminals-only" },
    example = "slr solve -g 'S -> AA; A -> aA | b' aabb" },
  { "sets", "Print FIRST and FOLLOW, or LEADING and TRAILING.", formats = DOCUMENTS,
    flags = { "explain" }, course = { "number-from" }, example = "slr sets grammar.txt --explain" },
  { "items", "Print the item sets.", formats = DOCUMENTS, course = { "merges", "number-from" },
    example = "slr items grammar.txt --method lr1" },
  { "table", "Print the LR, LL(1) or operator-precedence table.", formats = DOCUMENTS,
    flags = { "explain" }, course = { "merges", "number-from", "columns" },
    example = "slr table grammar.txt --format latex -o table.tex" },
  { "graph", "Print the automaton for Graphviz.", formats = { "dot" },
    course = { "merges", "number-from" },
    example = "slr graph grammar.txt | dot -Tsvg -o automaton.svg" },
  { "trace", "Print each step of a parse.", takes = "input", formats = DOCUMENTS,
    flags = { "interleaved", "handles" },
    course = { "merges", "number-from", "show-goto", "terminals-only" },
    example = "slr trace grammar.txt 'id * id + id'" },
  { "viable", "Say whether symbols are a viable prefix, and print its valid items.",
    takes = "input", formats = DOCUMENTS, flags = { "explain" },
    course = { "merges", "number-from" }, example = "slr viable grammar.txt 'E + T *'" },
}

local FLAGS = {
  explain = "Give the reason for each entry.",
  interleaved = "Show one stack of states and symbols: 0 E 1 + 6.",
  handles = "Show the handle of each reduction.",
  expected = "Also explain the conflicts that %expect accepts.",
  value = "Print what the actions return.",
  ["syntax-tree"] = "Print the tree with its comments and repairs, even after errors.",
  all = "Print every parse tree, even if the grammar has conflicts.",
  quiet = "Print only errors.",
  update = "Write what each failing case gives as its expectation.",
  coverage = "List the alternatives that no case uses.",
  colour = "Use colour even in a pipe.",
  stdio = "Use standard input and output, as it does anyway.",
}

--- How a course types a grammar, for every command; then how it prints an answer.
local TYPING = { "epsilon", "terminator", "bar", "end-marker" }

-- stylua: ignore
local COURSE = {
  epsilon = { "The grammar's spelling of the empty string, such as '#'.", takes = "TEXT" },
  terminator = { "What closes each rule: ';', '.', ',' or none.", takes = "MARK" },
  bar = { "What parts alternatives: '|', / or space.", takes = "MARK" },
  ["end-marker"] = { "The end of the input, in place of $.", takes = "MARK" },
  merges = { "Name each LALR(1) state after the LR(1) sets that it merges, as in I36." },
  ["number-from"] = { "The number of S' -> S: 0 or 1.", takes = "N",
    values = { ["0"] = 0, ["1"] = 1 } },
  columns = { "The order of the table's columns, as in 'id + * ( ) $ E T F'.", takes = "SYMBOLS" },
  ["show-goto"] = { "Show the GOTO entry that each reduction looks up." },
  ["terminals-only"] = { "In an operator-precedence trace, stack only terminals, and pop them." },
}

local EXAMPLES = [[
GRAMMAR is a grammar file, a .lua file that returns a Grammar or a Parser,
- for standard input, or -g TEXT.

Coming from another tool:
   Every command reads Bison's .y files, ANTLR's .g4 files, ABNF, and the
   EBNF of W3C, Wirth and ISO 14977 as they are.

Examples:
   slr parse json.lua data.json --value
   slr check parser.y
   slr solve -g 'E -> E+T | T; T -> T*F | F; F -> (E) | id' 'id*id+id'
   slr solve grammar.txt 'id + id' --method ll1
   slr graph grammar.txt | dot -Tsvg -o automaton.svg

Exit status: 0 fine, 1 conflicts or rejected input, 2 any other fault.
`slr COMMAND --help` lists a command's flags.]]

local function positive_integer(text)
  local number = compat.tointeger(tonumber(text))
  if number and number > 0 then return number end
  return nil, ("'%s' is not a positive integer"):format(text)
end

local arguments = {}

--- The names of the options that are limits on a grammar.
---@return string[]
function arguments.limits()
  local names = {}
  for name in compat.pairs(options.GRAMMAR) do
    if name:find "^max_" then names[#names + 1] = name end
  end
  table.sort(names, compat.before)
  return names
end

local function limit_flags(command, about)
  local flags = {}
  local function add(name, description)
    local flag = command:option("--" .. name:gsub("_", "-"), description)
    flags[#flags + 1] = flag:argname("N"):convert(positive_integer)
  end
  for _, name in ipairs(arguments.limits()) do
    add(name, ("Default: %s."):format(options.DEFAULTS[name]))
  end
  if about[1] == "check" then add("budget", "Steps to search for each ambiguity.") end
  if about.takes == "files" then
    add("max_depth", "How deeply the input may nest.")
    add("max_errors", "How many errors to report in a file.")
    add("max_trees", "How many trees --all prints. Default: 20.")
  end
  return flags
end

local function choices(names)
  return table.concat(names, ", ") .. "."
end

local function usual_flags(command, about)
  local flags = {}
  local function add(name, alias, value, description)
    local option = command:option(name, description):argname(value)
    flags[#flags + 1] = alias and option:hidden_name(alias) or option
    return option
  end
  add("-g", "--grammar", "TEXT", "The grammar itself, in place of GRAMMAR."):target "grammar_text"
  add("--method", "-m", "NAME", choices(options.METHODS))
  add("--ambiguity", nil, "NAME", "What GLR does with two trees: " .. choices(options.AMBIGUITY))
  add("--syntax", nil, "NAME", choices(notation.NAMES))
  add("--start", nil, "NAME", "The start symbol.")
  flags[#flags + 1] = command:flag("--ignore-predicates", "Take those of a .g4 file as true.")
  add("--lib", nil, "DIR", "Look for imports and includes there too."):count "*"
  add("--lexical", nil, "RULES", "The tokens of a standard's grammar, parted by commas.")
  add("--skip", nil, "REGEX", "A comment in the input of such a grammar."):count "*"
  flags[#flags + 1] = command:flag("--ignore-case", "Its keywords ignore case.")
  if about.takes == "files" then add("--encoding", nil, "NAME", choices(options.ENCODINGS)) end
  if about.takes == "input" then
    add("--file", nil, "FILE", "Read the text to parse from a file, in place of INPUT.")
  end
  if about.formats then
    add("--format", "-f", "NAME", choices(about.formats))
    add("-o", "--output", "FILE", "Write to a file."):target "output"
  end
  if about.formats == DOCUMENTS then
    add("--width", nil, "N", "Fit text to N columns, as on a terminal."):convert(positive_integer)
  end
  for _, flag in ipairs(about.flags or {}) do
    flags[#flags + 1] = command:flag("--" .. flag, FLAGS[flag])
  end
  return flags
end

local function course_flags(command, about)
  local flags = {}
  for _, names in ipairs { TYPING, about.course } do
    for _, name in ipairs(names) do
      local flag = COURSE[name]
      flags[#flags + 1] = not flag.takes and command:flag("--" .. name, flag[1])
        or command:option("--" .. name, flag[1]):argname(flag.takes)
      if flag.values then flags[#flags]:convert(flag.values) end
    end
  end
  return flags
end

local function add_command(parser, about)
  local command = parser:command(about[1], about[2], "Example:\n   " .. about.example)
  local function add_argument(name, target, count, description)
    command:argument(name, description):target(target):args(count)
  end
  local grammar = about.may_lack_grammar and "[GRAMMAR]" or "GRAMMAR"
  local usage = ("Usage: slr %s [options] %s"):format(about[1], grammar)
  add_argument("GRAMMAR", "grammar", "?", "A file, a .lua file, or - for standard input.")
  if about.takes == "input" then
    add_argument("INPUT", "input", "?", "The text to parse; after -- if it begins with -.")
    usage = usage .. " [INPUT]"
  elseif about.files then
    add_argument(about.files[1], "files", "*", about.files[2])
    usage = ("%s %s..."):format(usage, about.files[1])
  elseif about.takes == "files" then
    add_argument("FILE", "files", "*", "Standard input if there is none.")
    usage = usage .. " [FILE...]"
  end
  command:usage(usage)
  command:group("Options", compat.unpack(usual_flags(command, about)))
  command:group("A course's conventions", compat.unpack(course_flags(command, about)))
  command:group("Limits", compat.unpack(limit_flags(command, about)))
  return command
end

local function add_all_commands(parser)
  local groups = {}
  for _, about in ipairs(COMMANDS) do
    if READERS[about[1]] then groups[#groups + 1] = { READERS[about[1]] } end
    table.insert(groups[#groups], add_command(parser, about))
  end
  for _, group in ipairs(groups) do
    parser:group(compat.unpack(group))
  end
end

--- With -g, what argparse took for GRAMMAR is the first argument after it.
local function shift_positionals(args, about)
  if not args.grammar_text then
    if args.grammar or about.may_lack_grammar then return end
    fault.raise(
      nil,
      "%s needs a grammar: a file, - or -g TEXT\nExample: %s",
      about[1],
      about.example
    )
  elseif args.grammar and about.takes == "files" then
    table.insert(args.files, 1, args.grammar)
  elseif args.grammar and about.takes and not args.input then
    args.input = args.grammar
  elseif args.grammar then
    fault.raise(nil, "give the grammar as a file or with -g, not both")
  end
  args.grammar = nil
end

local EXTENSIONS =
  { md = "markdown", tex = "latex", csv = "csv", json = "json", dot = "dot", gv = "dot" }

local PICTURE = "slr graph GRAMMAR | dot -T%s -o FILE draws the automaton"

--- Files that another program has to make, and how.
local INDIRECT = {
  pdf = "write a .tex file and run pdflatex on it, or give the output of slr graph to dot -Tpdf",
  png = PICTURE:format "png",
  svg = PICTURE:format "svg",
  xlsx = "a spreadsheet opens a .csv file",
  docx = "pandoc converts a .md file",
  html = "slr report writes a page",
}

--- Without --format, the name of the output file chooses.
local function choose_format(args, formats)
  local extension = args.output and compat.lower(args.output):match "%.([A-Za-z]+)$"
  for _, name in ipairs(formats) do
    if name == (EXTENSIONS[extension] or extension) then args.format = args.format or name end
  end
  if not args.format and INDIRECT[extension] then
    fault.raise(nil, "%s writes no .%s file; %s", args.command, extension, INDIRECT[extension])
  end
  args.format = args.format or formats[1]
  options.check_value("format", args.format, formats)
end

--- What the user most likely has to change, after an error of argparse's.
---@param problem string
---@param about? table the command, if one was named
---@return string
local function usage_hint(problem, about)
  if not about then
    local is_unknown = problem:find "^unknown command" and not problem:find "\n"
    return is_unknown and "\nThe command comes first, as in: slr solve GRAMMAR" or ""
  elseif about.takes == "input" and problem:find "^unknown option '%-[^-]" then
    return "\nAn input that begins with - goes after --."
  elseif problem:find "^too many arguments" then
    return "\nA grammar or an input with spaces goes in quotes."
  end
  return ""
end

--- Many courses call canonical LR(1) CLR, which is nearest in spelling to the wrong method.
local function check_method(method)
  if compat.lower(method):find "^clr" or compat.lower(method):find "^canonical" then
    fault.raise(nil, "unknown method '%s'; canonical LR(1) is 'lr1'", method)
  end
  options.check_value("method", method, options.METHODS)
end

--- Prints the help or the version and exits, if that is what was asked.
---@param argv string[]
---@return slr.CommandLine
function arguments.parse(argv)
  local parser =
    argparse("slr", "LR and GLR parsing: from a grammar to a parser, and why it works.", EXAMPLES)
  parser:command_target("command"):help_max_width(80):help_description_margin(25)
  parser:usage "Usage: slr COMMAND [options] GRAMMAR [INPUT]"
  parser:flag("--version", "Show the version and exit."):action(function()
    print("slr " .. slr._VERSION)
    os.exit(0)
  end)
  parser:flag("--precompile", "Save slr's modules as bytecode, to start faster."):action(function()
    local path = precompile()
    print(path and "wrote " .. path or "this Lua always reads the sources")
    os.exit(0)
  end)
  local by_name = {}
  for _, about in ipairs(COMMANDS) do
    by_name[about[1]] = about
  end
  -- Declaring a command takes time, so only the one that was named gets its flags.
  if by_name[argv[1]] then
    add_command(parser, by_name[argv[1]])
  else
    add_all_commands(parser)
  end
  if #argv == 0 then fault.raise(nil, "a command is required\n\n%s", parser:get_help()) end
  local parsed, args =
    parser:pparse(argv[1] == "help" and { argv[2] or "--help", "--help" } or argv)
  if not parsed then
    local help = by_name[argv[1]] and ("slr %s --help"):format(argv[1]) or "slr --help"
    fault.raise(nil, "%s%s\nTry '%s'.", args, usage_hint(args, by_name[argv[1]]), help)
  end
  local about = by_name[args.command]
  shift_positionals(args, about)
  if args.file and args.input then fault.raise(nil, "give INPUT or --file, not both") end
  if about.formats then choose_format(args, about.formats) end
  if args.merges then args.method = args.method or "lalr" end
  if args.method then check_method(args.method) end
  if args.ambiguity and (args.method or "glr") ~= "glr" then
    fault.raise(nil, "--ambiguity goes with the method glr, not %s", args.method)
  end
  return args
end

return arguments
