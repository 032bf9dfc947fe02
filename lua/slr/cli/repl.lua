--- slr repl
local core = require "slr.core"
local fault = require "slr.base.fault"
local file = require "slr.base.file"
local lazy = require "slr.base.lazy"
local lexing = require "slr.engine.lexing"
local session = require "slr.cli.session"
local views = require "slr.cli.views"

local excerpt = lazy "slr.messages.excerpt"
local input = lazy "slr.analysis.input"
local textbook_lines = lazy "slr.notation.textbook.lines"

local HELP = [[
Type an input to see its value, or its tree if the grammar has no actions.
Unfinished input goes on in the next line; an empty line ends it.

  :tree [INPUT]      the parse tree
  :trees [INPUT]     the parse trees of an ambiguous input
  :tokens [INPUT]    the tokens
  :trace [INPUT]     each step of the parse
  :expected [INPUT]  the tokens that may come next
  :help              this text
  :quit              leave, as Ctrl-D does

Without INPUT, a command takes the unfinished input, or else the last one.
To parse a line that looks like a command, put a space before it.
]]

local COMMANDS = { ":tree", ":trees", ":tokens", ":trace", ":expected", ":help", ":quit" }

---@class slr.Repl
---@field args slr.CommandLine
---@field parser slr.Parser from the last good grammar
---@field source? string the bytes of the grammar file when it was last tried
---@field pending? string unfinished input
---@field last? string
---@field is_interactive boolean
---@field status integer 1 once anything has failed
local Repl = {}
Repl.__index = Repl

function Repl:fail(problem)
  self.status = 1
  session.complain(problem)
end

--- Runs what may raise, such as the grammar's actions, without ending the session.
function Repl:attempt(task, ...)
  local succeeded, problem = pcall(task, ...)
  if succeeded then return end
  -- Ctrl-C stops a slow action at a terminal, and the whole command in a pipe.
  if not self.is_interactive and tostring(problem):find "interrupted!$" then error(problem, 0) end
  self.pending = nil
  self:fail(problem)
end

--- Compares the file's bytes, since Lua cannot ask when a file was changed.
function Repl:reload()
  local path = self.args.grammar
  local source = path and file.bytes(path)
  if not path or source == self.source then return end
  self.source = source
  local loaded, result = pcall(session.parser, self.args)
  if loaded then
    self.parser = result
    session.note(self.args, result.grammar)
  else
    session.complain(result)
  end
  local news = loaded and "reloaded %s" or "%s is broken; keeping the last good grammar"
  session.complain(news:format(excerpt.printable(path)))
end

--- The line's end belongs to the input only where the grammar asks for it.
---@return string text
---@return boolean is_unfinished
function Repl:ended(text)
  local _, err = self.parser:check(text)
  if not err or not err.incomplete then return text, false end
  if self.parser:check(text .. "\n") then return text .. "\n", false end
  return text, true
end

function Repl:show(view, text)
  local output, problem = view(self.parser, text, session.style(self.args))
  if output then session.write(self.args, output) end
  if not problem then return end
  self:fail(problem)
  session.advise(self.args, self.parser, text)
end

function Repl:evaluate(text)
  self.pending, self.last = nil, text
  self:show(views.result, (self:ended(text)))
end

function Repl:command(name, text)
  if name == "help" then return session.write(self.args, HELP) end
  local view = name ~= "result" and views[name]
    or fault.unknown(nil, "there is no command %s", ":" .. name, COMMANDS)
  text = text ~= "" and text or self.pending or self.last or name == "expected" and ""
  if not text then fault.raise(nil, "there is no input yet; try :%s INPUT", name) end
  self:show(view, name == "expected" and text or (self:ended(text)))
end

--- A textbook's input is typed as for a trace: perhaps from a slide, and with its end marker.
function Repl:plain(line)
  if not self.parser.grammar._model.definition.notation.is_from_course then return line end
  local _, problem = lexing.split(self.parser.grammar._model, line)
  if not problem then return line end
  local usual = input.in_usual_marks(line, self.parser.grammar._model.options)
  return (textbook_lines.plain(usual):gsub("%$%s*$", ""))
end

function Repl:line(line)
  local name, rest = line:match "^:([A-Za-z]+)%f[%s%z]%s*(.*)"
  if name then return self:command(name, rest) end
  if not line:find "%S" then return self.pending and self:evaluate(self.pending) end
  local text = (self.pending and self.pending .. "\n" or "") .. self:plain(line)
  -- An indented block is whole after each of its lines, so only an empty line can end it.
  local is_in_block = self.pending and self.parser.grammar._model.definition.indent
  if select(2, self:ended(text)) or is_in_block and self.parser:complete(text) then
    self.pending = text
  else
    self:evaluate(text)
  end
end

---@param args slr.CommandLine
---@return integer status at a terminal 0; for piped input, 1 if any of it failed
return function(args)
  if args.grammar == "-" then
    fault.raise(nil, "repl reads standard input itself, so give the grammar as a file or with -g")
  end
  local source = args.grammar and file.bytes(args.grammar)
  local grammar = session.reading_grammar(args)
  session.note(args, grammar)
  if session.status(session.automaton(args, grammar)) ~= 0 then
    session.complain(select(2, pcall(session.parser, args, grammar)))
    return 1
  end
  local repl = { args = args, source = source, parser = session.parser(args, grammar), status = 0 }
  setmetatable(repl, Repl)

  repl.is_interactive = core.terminal(io.stdin) ~= nil
  local function prompt(text)
    if repl.is_interactive then io.stderr:write(text) end
  end
  prompt "Type an input, or :help. Ctrl-D leaves.\n"
  while true do
    prompt(repl.pending and "... " or "> ")
    local line = io.stdin:read "l"
    if not line then prompt "\n" end
    if not line or line:find "^:quit%s*$" then break end
    repl:reload()
    repl:attempt(repl.line, repl, (line:gsub("\r$", "")))
  end
  if repl.pending then repl:attempt(repl.evaluate, repl, repl.pending) end
  return repl.is_interactive and 0 or repl.status
end
